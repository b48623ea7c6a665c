package dev.tercet.ide.ui.options;

import dev.tercet.base.option.Flags;
import dev.tercet.base.option.Option;
import dev.tercet.base.option.ValueType;
import dev.tercet.base.options.ProcessorOptions;
import dev.tercet.ide.ui.dialogs.NewProjectDialog;
import dev.tercet.isa.Derivative;
import dev.tercet.project.options.Settings;
import dev.tercet.project.script.Rows;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Picks the widget for an option's argument by the argument's type. */
final class ValueEditors {
    private static final int MOST_IN_A_LIST = 10;
    private static final String NONE = "(none)";

    private final Composite parent;
    private final Option<?> option;
    private final Draft draft;

    /** The arguments for "nothing chosen": with a tick box in front, the option is then still given. */
    private final List<String> unset;

    private boolean showing;

    private ValueEditors(Composite parent, Option<?> option, Draft draft, boolean ticked) {
        this.parent = parent;
        this.option = option;
        this.draft = draft;
        this.unset = ticked ? List.of("") : List.of();
    }

    /** The editor has its {@link GridData}. */
    static Control create(Composite parent, Option<?> option, Draft draft, boolean ticked) {
        ValueEditors editors = new ValueEditors(parent, option, draft, ticked);
        if (option.equals(ProcessorOptions.CPU)) {
            return editors.processor();
        }
        if (option.equals(ProcessorOptions.SILICON_BUG)) {
            return editors.line();
        }
        if (option.type() instanceof Rows rows) {
            return new RowsEditor(parent, option, rows, draft).control();
        }
        if (option.type() instanceof Flags flags) {
            return new FlagsEditor(parent, option, flags, draft, ticked).control();
        }
        if (option.type() instanceof ValueType.Choice choice) {
            return editors.list(choice.names());
        }
        if (option.type() instanceof ValueType.Range range && range.max() - (long) range.min() < MOST_IN_A_LIST) {
            return editors.list(IntStream.rangeClosed(range.min(), range.max())
                    .mapToObj(String::valueOf)
                    .toList());
        }
        return option.byDefault() instanceof List && !ticked ? editors.lines() : editors.line();
    }

    /** A name of the user's own may be typed; choosing a known chip also says which units it has. */
    private Control processor() {
        Combo combo = new Combo(parent, SWT.DROP_DOWN);
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(combo);
        combo.setItems(NewProjectDialog.processorNames().toArray(String[]::new));
        Supplier<List<String>> typed = () -> single(combo.getText().toLowerCase(Locale.ROOT));
        onEdit(combo, SWT.Modify, () -> {
            Settings changed = draft.settings().with(option, typed.get());
            draft.replace(Derivative.named(combo.getText())
                    .map(chip -> changed.withSwitch(ProcessorOptions.FPU_PRESENT, chip.hasFpu())
                            .withSwitch(ProcessorOptions.MMU_PRESENT, chip.hasMmu()))
                    .orElse(changed));
        });
        show(combo, typed, () -> combo.setText(value().toUpperCase(Locale.ROOT)));
        return combo;
    }

    private Control list(List<String> names) {
        String usual = unset.isEmpty() ? option.byDefault().toString() : String.valueOf(option.impliedArgument());
        String whenUnset = names.contains(usual) ? usual : NONE;
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().applyTo(combo);
        combo.setItems(Stream.concat(Stream.of(NONE).filter(whenUnset::equals), names.stream())
                .toArray(String[]::new));
        onEdit(combo, SWT.Selection, () -> {
            draft.set(option, combo.getText().equals(whenUnset) ? unset : List.of(combo.getText()));
        });
        draft.follow(combo, () -> combo.setText(names.contains(value()) ? value() : whenUnset));
        return combo;
    }

    private Control line() {
        Text text = new Text(parent, SWT.BORDER);
        if (option.type() instanceof ValueType.Range) {
            text.setMessage(option.byDefault().toString());
            GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(text);
        } else {
            text.setMessage(option.type().placeholder());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(200, SWT.DEFAULT)
                    .applyTo(text);
        }
        Supplier<List<String>> typed = () -> single(text.getText());
        onEdit(text, SWT.Modify, () -> draft.set(option, typed.get()));
        show(text, typed, () -> {
            List<String> given = draft.settings().arguments(option);
            boolean addsUp = option.byDefault() instanceof List || given.isEmpty();
            text.setText(addsUp ? String.join(",", given) : given.get(given.size() - 1));
        });
        return text;
    }

    private Control lines() {
        Text text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
        text.setToolTipText("One on each line: " + option.type().placeholder());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(200, text.getLineHeight() * 3)
                .applyTo(text);
        text.addListener(SWT.Traverse, event -> {
            event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
        });
        Supplier<List<String>> typed = () -> text.getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        onEdit(text, SWT.Modify, () -> draft.set(option, typed.get()));
        show(text, typed, () -> text.setText(String.join("\n", draft.settings().arguments(option))));
        return text;
    }

    private String value() {
        return draft.settings().get(option).toString();
    }

    private List<String> single(String typed) {
        return typed.isBlank() ? unset : List.of(typed.strip());
    }

    private void onEdit(Control control, int eventType, Runnable store) {
        control.addListener(eventType, event -> {
            if (!showing) {
                store.run();
            }
        });
    }

    /** A field that already says what the draft holds is left alone, since the user may be typing in it. */
    private void show(Control control, Supplier<List<String>> typed, Runnable fill) {
        draft.follow(control, () -> {
            if (!typed.get().equals(draft.settings().arguments(option))) {
                showing = true;
                fill.run();
                showing = false;
            }
        });
    }
}
