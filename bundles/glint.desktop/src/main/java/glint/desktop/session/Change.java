package glint.desktop.session;

/** What a listener of a session is told about. */
public enum Change {
    /** Another document was opened. */
    DOCUMENT,
    /** The document's text or name. */
    TEXT,
    /** The study or the fault that the text gave. */
    CHECK,
    RESULT,
    FINDINGS,
    PROGRESS,
    SELECTION,
    CURVES,
    CATALOGUE,
    /** Something to tell the user in passing. */
    NOTICE
}
