import { nearest } from '../../text/words.ts';
import type { Rule } from '../rule.ts';

/** What `Get-Verb` lists, each with the words that people use in its place. */
const VERBS = `Add:append,attach,insert,concatenate Approve Assert:ensure,require Backup:archive Block:prevent,ban
  Build:compile Checkpoint:snapshot Clear:flush,erase,clean,cleanup,purge,empty,unset Close Compare:diff Complete:finish,commit
  Compress:zip,pack,compact,shrink Confirm:acknowledge Connect:login,logon Convert:transform,translate,encode,encrypt
  ConvertFrom:parse,decode,deserialize ConvertTo:serialize Copy:clone,duplicate,replicate Debug:diagnose Deny:reject,refuse
  Deploy Disable:deactivate Disconnect:logout,logoff Dismount:unmount,detach Edit Enable:activate Enter Exit
  Expand:unzip,extract,unpack,explode Export:dump Find:locate,discover,lookup,detect Format:indent Get:fetch,list,retrieve,obtain,query,acquire
  Grant:allow,permit Group Hide Import:load Initialize:init,setup,prepare,initialise Install Invoke:run,execute,exec,call,do,perform,process,handle,apply
  Join:combine Limit Lock Measure:count,calculate,compute,analyze,analyse Merge Mount Move:migrate,transfer New:create,make,generate
  Open Optimize:optimise,tune Out Ping Pop Protect:secure Publish:release Push Read:prompt,ask Receive:accept Redo:retry Register
  Remove:delete,destroy,drop,dispose,discard Rename Repair:fix Request Reset Resize Resolve Restart:reboot,recycle Restore:recover
  Resume:continue Revoke Save:download,store Search:scan Select:filter,pick,choose Send:upload,post,mail,notify,put
  Set:configure,change,modify,assign,replace Show:display,view,render Skip Split Start:launch,begin Step Stop:kill,end,terminate,cancel
  Submit Suspend:pause Switch:toggle Sync:synchronize Test:check,validate,verify,is,has Trace Unblock Undo:rollback,revert Uninstall Unlock
  Unprotect:decrypt Unpublish Unregister Update:refresh,reload,upgrade,renew Use Wait:sleep Watch:monitor Write:print,log,output`;

/** By each verb and each stand-in, in lower case. It is made on first use, to keep the start quick. */
let approvedFor: Map<string, string> | undefined;

export const unapprovedVerb: Rule = {
  id: 'unapproved-verb',
  severity: 'hint',
  help: {
    what: 'A module exports a command whose verb is not one of those that `Get-Verb` lists.',
    why: '`Import-Module` warns about it each time, and people who search by verb do not find it.',
    bad: { 'Garden.psm1': "function Create-Bed { 'bed' }" },
    good: { 'Garden.psm1': "function New-Bed { 'bed' }" },
  },
  onCommand({ exported, module, definition: { name, nameSpan, kind } }, { report }) {
    const dash = name.indexOf('-');
    if (!exported || !module || kind === 'script' || dash < 1) return;
    const verb = name.slice(0, dash);
    const key = verb.toLowerCase();
    approvedFor ??= readVerbs();
    const meant = approvedFor.get(key) ?? nearest(verb, approvedFor.values(), verb.length > 5 ? 2 : 1);
    if (meant?.toLowerCase() === key) return;
    const remedy = meant
      ? `Name it ${meant}${name.slice(dash)}.`
      : `Pick one from Get-Verb, as in Invoke-${verb}${name.slice(dash + 1)}.`;
    report({ at: nameSpan, message: `${verb} is not an approved verb, so Import-Module warns about it. ${remedy}` });
  },
};

function readVerbs(): Map<string, string> {
  const entries = VERBS.split(/\s+/).flatMap((entry) => {
    const words = entry.split(/[:,]/);
    return words.map((word) => [word.toLowerCase(), words[0] ?? word] as const);
  });
  return new Map(entries);
}
