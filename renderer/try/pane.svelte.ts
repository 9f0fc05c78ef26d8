/** Whether Try a call is showing, and the request to put the cursor in it. */
class TrialPane {
  isOpen = $state(true);
  /** The editor clears it once it has the focus. */
  wantsFocus = $state(false);

  focus(): void {
    this.isOpen = this.wantsFocus = true;
  }
}

export const trialPane = new TrialPane();
