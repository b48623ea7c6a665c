package dev.tercet.ide.debug.views;

import dev.tercet.ide.debug.DebuggerPlugin;
import dev.tercet.ide.ui.Editors;
import dev.tercet.ide.ui.UiPlugin;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.contexts.DebugContextEvent;
import org.eclipse.debug.ui.contexts.IDebugContextListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.console.IConsoleConstants;

/** The stack on the left, values on the right, and below the console beside the disassembly. */
public final class DebugPerspective implements IPerspectiveFactory {
    public static final String ID = DebuggerPlugin.ID + ".perspective";

    private static final String PROJECT_SPACE = UiPlugin.ID + ".space";
    private static final List<String> VALUES = List.of(
            IDebugUIConstants.ID_VARIABLE_VIEW,
            IDebugUIConstants.ID_EXPRESSION_VIEW,
            IDebugUIConstants.ID_REGISTER_VIEW);
    private static final List<String> OUTPUT =
            List.of(IConsoleConstants.ID_CONSOLE_VIEW, IDebugUIConstants.ID_MEMORY_VIEW, IPageLayout.ID_PROBLEM_VIEW);

    /** Call this on the UI thread. */
    public static void show(boolean withProfile) {
        IWorkbenchPage page = Editors.page();
        DebugUITools.getDebugContextManager().addDebugContextListener(SelectionFollower.INSTANCE);
        try {
            page.getWorkbenchWindow().getWorkbench().showPerspective(ID, page.getWorkbenchWindow());
            page.showView(IDebugUIConstants.ID_DEBUG_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
            page.bringToTop(page.showView(IConsoleConstants.ID_CONSOLE_VIEW, null, IWorkbenchPage.VIEW_VISIBLE));
            if (withProfile) {
                page.showView(ProfileView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            }
        } catch (WorkbenchException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout stack = layout.createFolder("stack", IPageLayout.LEFT, 0.23f, editors);
        stack.addView(IDebugUIConstants.ID_DEBUG_VIEW);
        IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.5f, "stack");
        lists.addView(IDebugUIConstants.ID_BREAKPOINT_VIEW);
        lists.addView(PROJECT_SPACE);
        IFolderLayout values = layout.createFolder("values", IPageLayout.RIGHT, 0.58f, editors);
        VALUES.forEach(values::addView);
        values.addPlaceholder(IPageLayout.ID_OUTLINE);
        IFolderLayout code = layout.createFolder("code", IPageLayout.BOTTOM, 0.5f, "values");
        code.addView(DisassemblyView.ID);
        code.addView(ProfileView.ID);
        IFolderLayout output = layout.createFolder("output", IPageLayout.BOTTOM, 0.66f, editors);
        OUTPUT.forEach(output::addView);
        output.addPlaceholder("*");
        Stream.of(
                        VALUES,
                        OUTPUT,
                        List.of(
                                IDebugUIConstants.ID_DEBUG_VIEW,
                                IDebugUIConstants.ID_BREAKPOINT_VIEW,
                                DisassemblyView.ID,
                                ProfileView.ID,
                                PROJECT_SPACE))
                .flatMap(List::stream)
                .forEach(layout::addShowViewShortcut);
        layout.addPerspectiveShortcut(UiPlugin.ID + ".perspective");
    }

    /** There is one, so that registering it again changes nothing. */
    private enum SelectionFollower implements IDebugContextListener {
        INSTANCE;

        @Override
        public void debugContextChanged(DebugContextEvent event) {
            if (event.getContext() instanceof IStructuredSelection selection
                    && selection.getFirstElement() instanceof IDebugElement element) {
                DebuggerPlugin.sessions().select(element);
            }
        }
    }
}
