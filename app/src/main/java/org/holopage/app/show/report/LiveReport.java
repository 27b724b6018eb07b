package org.holopage.app.show.report;

/**
 * Makes a report follow a running study. A page that was opened from a file may not read files, but it may load a
 * script, so a small one beside it holds the number of the newest edition.
 */
public final class LiveReport {
    /** Written after each edition of the report. */
    public static final String FILE = "report-edition.js";

    private static final String SCRIPTS = "script-src ";
    private static final String FOLLOWER = """
            <script>
            setInterval(() => {
              const probe = document.createElement('script');
              probe.src = '%s?' + Date.now();
              probe.onload = probe.onerror = () => {
                probe.remove();
                if (window.holopageEdition > %d) location.reload();
              };
              document.head.append(probe);
            }, 500);
            </script>
            """;

    private LiveReport() {}

    /** Returns a report that loads itself again once there is a later edition. */
    public static String following(String html, long edition) {
        int end = html.lastIndexOf("</body>");
        return html.substring(0, end).replaceFirst(SCRIPTS, SCRIPTS + "'self' file: ")
                + FOLLOWER.formatted(FILE, edition)
                + html.substring(end);
    }

    /** Returns the text of {@link #FILE}. */
    public static String announcement(long edition) {
        return "window.holopageEdition = " + edition + ";\n";
    }
}
