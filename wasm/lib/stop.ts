/** Ends the call if the user has pressed Stop. Long work calls it every few milliseconds. */
@external("retort", "checkStop")
export declare function checkStop(): void;
