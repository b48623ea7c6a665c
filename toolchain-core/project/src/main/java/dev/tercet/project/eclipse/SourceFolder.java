package dev.tercet.project.eclipse;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A folder of a configuration's sources, less what its patterns exclude. Names are as {@link #prefixOf} gives them. */
record SourceFolder(String prefix, List<String> excluded) {
    private static final String ANY_FOLDERS = "**/";

    static SourceFolder of(Element entry) {
        return new SourceFolder(
                prefixOf(entry.attribute("name")),
                Stream.of(entry.attribute("excluding").split("\\|"))
                        .filter(name -> !name.isBlank())
                        .map(SourceFolder::prefixOf)
                        .toList());
    }

    /** What the names of a resource and of all below it start with. Projects come from Windows, which ignores case. */
    static String prefixOf(String resource) {
        String name = resource.replace('\\', '/').replaceAll("^/+|/+$", "").toLowerCase(Locale.ROOT);
        return name.isEmpty() ? "" : name + "/";
    }

    boolean holds(String resourcePrefix) {
        if (!resourcePrefix.startsWith(prefix)) {
            return false;
        }
        String rest = resourcePrefix.substring(prefix.length());
        return excluded.stream().noneMatch(pattern -> startsWith(rest, pattern));
    }

    /** Follows all ways to match at once: trying them in turn takes exponential time in the number of stars. */
    private static boolean startsWith(String name, String pattern) {
        BitSet ends = new BitSet();
        ends.set(0);
        int at = 0;
        while (at < pattern.length() && !ends.isEmpty()) {
            boolean anyFolders = pattern.startsWith(ANY_FOLDERS, at);
            ends = anyFolders ? afterFolders(name, ends) : after(pattern.charAt(at), name, ends);
            at += anyFolders ? ANY_FOLDERS.length() : 1;
        }
        return !ends.isEmpty();
    }

    private static BitSet afterFolders(String name, BitSet starts) {
        BitSet ends = (BitSet) starts.clone();
        for (int slash = name.indexOf('/', starts.nextSetBit(0)); slash >= 0; slash = name.indexOf('/', slash + 1)) {
            ends.set(slash + 1);
        }
        return ends;
    }

    private static BitSet after(char wanted, String name, BitSet starts) {
        BitSet ends = wanted == '*' ? (BitSet) starts.clone() : new BitSet();
        BitSet from = wanted == '*' ? ends : starts;
        boolean isWild = wanted == '*' || wanted == '?';
        for (int at = from.nextSetBit(0); at >= 0 && at < name.length(); at = from.nextSetBit(at + 1)) {
            if (isWild ? name.charAt(at) != '/' : name.charAt(at) == wanted) {
                ends.set(at + 1);
            }
        }
        return ends;
    }
}
