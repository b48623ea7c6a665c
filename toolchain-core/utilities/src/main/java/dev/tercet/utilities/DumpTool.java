package dev.tercet.utilities;

import dev.tercet.base.bypass.Bypasses;
import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Message;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.option.OptionTable;
import dev.tercet.base.options.CommonOptions;
import dev.tercet.base.options.DumpOptions;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.Tool;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.archive.Archive;
import dev.tercet.formats.archive.ArchiveMember;
import dev.tercet.formats.elf.ElfFile;
import java.util.List;

/** The command {@code dumptc}: shows what is in objects, libraries and executables. */
public final class DumpTool implements Tool {
    static final Message BAD_FILE = Message.error(
            100, "cannot show '%s': %s", "The file is damaged, or is not a TriCore object, library or executable.");

    @Override
    public String name() {
        return "dumptc";
    }

    @Override
    public String title() {
        return "object file viewer";
    }

    @Override
    public String synopsis() {
        return "[option]... file...";
    }

    @Override
    public OptionTable options() {
        return OptionTable.of(
                CommonOptions.BASIC, List.of(CommonOptions.OPTION_FILE, DumpOptions.SILICON_BUG), DumpOptions.ALL);
    }

    @Override
    public List<Class<?>> messageClasses() {
        return List.of(DumpTool.class, HazardScan.class);
    }

    @Override
    public void run(CommandLine commandLine, ToolContext context) {
        if (commandLine.operands().isEmpty()) {
            throw new Abort(CommonMessages.NO_INPUT.of());
        }
        for (String name : commandLine.operands()) {
            byte[] bytes = context.read(name, null);
            if (!Archive.hasMagic(bytes)) {
                show(name, bytes, commandLine, context);
                continue;
            }
            try {
                for (ArchiveMember member : Archive.read(bytes).members()) {
                    show(name + "(" + member.name() + ")", member.bytes(), commandLine, context);
                }
            } catch (FormatException e) {
                context.report(BAD_FILE.of(name, e.reason()));
            }
        }
    }

    private static void show(String name, byte[] bytes, CommandLine options, ToolContext context) {
        context.checkCancelled();
        try {
            if (options.has(DumpOptions.SILICON_BUG)) {
                HazardScan.run(name, ElfFile.read(bytes), Bypasses.of(options), context);
                return;
            }
            new ElfDump(ElfFile.read(bytes), new Printer(context)).print(SourceText.fromUnicode(name), options);
        } catch (FormatException e) {
            context.report(BAD_FILE.of(name, e.reason()));
        }
    }
}
