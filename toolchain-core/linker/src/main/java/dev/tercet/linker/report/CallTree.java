package dev.tercet.linker.report;

import dev.tercet.formats.CallInfo;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

/** Draws the call graph as trees. Each function's callees are drawn once, and a star points there from elsewhere. */
final class CallTree {
    private static final int MAX_DEPTH = 24;

    private final Part part;
    private final Set<CallGraph.Node> drawn = new HashSet<>();
    private final Deque<CallGraph.Node> waiting = new ArrayDeque<>();

    private CallTree(Part part) {
        this.part = part;
    }

    static Part of(CallGraph graph) {
        Part part = new Part("Call Graph");
        CallTree tree = new CallTree(part);
        if (!graph.roots().isEmpty()) {
            part.line("[own stack,total stack] in bytes; R: reaches recursion; I: reaches a call through a");
            part.line("pointer; *: its callees are drawn elsewhere. Totals leave out what R and I may add.");
        }
        tree.waiting.addAll(graph.roots());
        tree.drawn.addAll(graph.roots());
        while (!tree.waiting.isEmpty()) {
            CallGraph.Node root = tree.waiting.remove();
            part.line("");
            part.line(label(root));
            tree.drawCallees(root, "", 1);
        }
        return part;
    }

    private void drawCallees(CallGraph.Node caller, String indent, int depth) {
        Iterator<CallGraph.Node> callees = caller.callees().iterator();
        while (callees.hasNext()) {
            CallGraph.Node callee = callees.next();
            boolean isNew = drawn.add(callee);
            boolean drawsHere = isNew && depth < MAX_DEPTH;
            part.line(indent + "+-- " + label(callee) + (drawsHere || callee.isLeaf() ? "" : " *"));
            if (drawsHere) {
                boolean more = callees.hasNext() || caller.callsIndirectly();
                drawCallees(callee, indent + (more ? "|   " : "    "), depth + 1);
            } else if (isNew && !callee.isLeaf()) {
                waiting.add(callee);
            }
        }
        if (caller.callsIndirectly()) {
            part.line(indent + "+-- " + CallInfo.INDIRECT);
        }
    }

    private static String label(CallGraph.Node node) {
        LinkReport.StackUse use = node.use();
        String flags = (use.isRecursive() ? " R" : "") + (use.callsIndirectly() ? " I" : "");
        return use.function() + " [" + use.ownStack() + "," + use.stack() + "]" + flags;
    }
}
