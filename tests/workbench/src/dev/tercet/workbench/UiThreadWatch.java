package dev.tercet.workbench;

import dev.tercet.workbench.driver.Ui;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Samples the UI thread, to catch it building or parsing. */
final class UiThreadWatch implements AutoCloseable {
    private static final Pattern FORBIDDEN = Pattern.compile("dev\\.tercet\\.base\\.tool\\.(ToolRunner|Workers).*"
            + "|dev\\.tercet\\.project\\.build\\.Build(Engine|Plan|Files).*"
            + "|org\\.eclipse\\.cdt\\.internal\\.core\\.(parser|dom\\.parser|pdom)\\.(?!JobChangeListener).*");

    private final Set<String> offences = new ConcurrentSkipListSet<>();
    private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> sampling;

    UiThreadWatch() {
        Thread ui = Ui.display().getThread();
        sampling = sampler.scheduleWithFixedDelay(() -> sample(ui), 0, 15, TimeUnit.MILLISECONDS);
    }

    Set<String> offences() {
        return offences;
    }

    @Override
    public void close() {
        sampling.cancel(false);
        sampler.shutdown();
    }

    private void sample(Thread ui) {
        List<String> classes = Stream.of(ui.getStackTrace())
                .map(StackTraceElement::getClassName)
                .toList();
        // A save tells CDT of the change, which only queues work for its indexer.
        if (classes.stream().noneMatch(name -> name.endsWith(".pdom.CModelListener"))) {
            classes.stream().filter(FORBIDDEN.asMatchPredicate()).forEach(offences::add);
        }
    }
}
