package dev.tercet.conformance;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The wall time and peak memory of a command, as a fresh process. */
record Cost(double seconds, long megabytes) {
    /**
     * The time of the quickest of some runs, and the memory of the last. Blanks part the command's words, and our tools
     * come before those on the path.
     */
    static Cost best(Workshop workshop, int runs, String command) {
        List<String> words = new ArrayList<>(List.of(command.split(" ")));
        Path ours = Places.installation().resolve("bin").resolve(words.get(0));
        if (Files.exists(ours)) {
            words.set(0, ours.toString());
        }
        words.addAll(0, List.of(Places.fromPackage("/usr/bin/time", "time").toString(), "-f%M", "-okilobytes"));
        double seconds = leastSeconds(runs, () -> workshop.outside(words.toArray(String[]::new)));
        return new Cost(seconds, Long.parseLong(workshop.text("kilobytes").strip()) / 1024);
    }

    static double leastSeconds(int runs, Supplier<Outcome> job) {
        double least = Double.MAX_VALUE;
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            job.get().orThrow();
            least = Math.min(least, (System.nanoTime() - start) / 1e9);
        }
        return least;
    }
}
