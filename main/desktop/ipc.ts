/** The one IPC channel. It carries the contract's messages, as strings, both ways. */
export const IPC_CHANNEL = 'bindscope';
