package org.holopage.app.show.figures;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holopage.app.store.FigureName;

/** One piece of a report. The page's script and the figure files draw the same blocks, and work out nothing. */
public sealed interface Block {
    /** Words. */
    record Text(Role role, String text) implements Block {}

    /** What words are for. */
    enum Role {
        TITLE,
        HEADING,
        ANSWER,
        NOTE,
        FAILURE,
        CODE
    }

    /** Rows of cells, of which the first is the header. */
    record Table(List<List<String>> rows) implements Block {}

    /** A block that is also written to files. */
    sealed interface Figure extends Block {
        /** Returns the name of its files, from a {@link FigureName}. */
        String file();

        String title();
    }

    /**
     * Curves on two axes. Traces with no dots are dropped.
     *
     * @param titled whether a file of it needs its title, which a paper otherwise gives in its caption
     * @param key what each style means here, for a file that is seen without the report's notes
     * @param categories the words that stand at x = 0, 1 and so on, if the axis is not one of numbers
     */
    record Plot(
            String file,
            String title,
            String xLabel,
            String yLabel,
            boolean logY,
            List<Trace> traces,
            boolean titled,
            Map<Trace.Style, String> key,
            List<String> categories)
            implements Figure {
        public Plot(
                String file,
                String title,
                String xLabel,
                String yLabel,
                boolean logY,
                List<Trace> traces,
                boolean titled,
                Map<Trace.Style, String> key) {
            this(file, title, xLabel, yLabel, logY, traces, titled, key, List.of());
        }

        public Plot {
            traces = traces.stream().filter(trace -> !trace.dots().isEmpty()).toList();
            key = new TreeMap<>(key);
            key.keySet().retainAll(traces.stream().map(Trace::style).toList());
        }
    }

    /**
     * A picture of the page.
     *
     * @param cells rows from the top
     * @param unit of their values
     * @param colours from the lowest value to the highest
     * @param steps how many whole values there are, or 0 if the colours blend
     */
    @SuppressWarnings("ArrayRecordComponent") // It is only ever drawn.
    record Raster(String file, String title, double[][] cells, String unit, List<String> colours, int steps)
            implements Figure {}

    /** Figures of which the page shows one at a time, chosen by title. */
    record Gallery(List<Figure> figures) implements Block {}

    /** Small figures side by side. */
    record Row(List<Figure> figures) implements Block {}

    static Text heading(String text) {
        return new Text(Role.HEADING, text);
    }

    static Text note(String text) {
        return new Text(Role.NOTE, text);
    }
}
