package dev.tercet.linker;

import dev.tercet.base.diag.Message;

/** The messages of linking and locating. Those about scripts are in {@code ScriptMessages}. */
public final class LinkerMessages {
    public static final Message BAD_INPUT = Message.fatal(
            100,
            "cannot link '%s': %s",
            "Inputs are TriCore objects (.o), linked objects (.out) and libraries (.a). Rebuild a damaged one.");
    public static final Message LIBRARY_NOT_FOUND = Message.fatal(
            101,
            "cannot find library '%s'; searched %s",
            "Option -lNAME looks for libNAME.a in the -L folders, those of LIBTC1V1_3, and the product's lib folder.");
    public static final Message UNRESOLVED = Message.error(
            106,
            "unresolved external: %s - (%s)%s",
            "The modules in parentheses use a symbol that no object, library or script defines. Add the file that"
                    + " defines it, and check that the definition is not static.");
    public static final Message MULTIPLE_DEFINITION = Message.error(
            108,
            "multiple definitions of symbol '%s' in both '%s' and '%s'",
            "Only one module may define a global symbol. Declare it extern in a header and define it once, or make"
                    + " one definition static or weak.");
    public static final Message VECTOR_TAKEN = Message.error(
            109,
            "vector '%s' has a handler in both '%s' and '%s'",
            "Two interrupt functions have the same priority, or two trap functions the same class. The number at the"
                    + " end of the name is hexadecimal.");
    public static final Message CONSTRUCTOR = Message.error(
            110,
            "'%s' has the C++ constructor or destructor '%s', which --munch cannot arrange to be called",
            "There is no C++ run-time library. Call the function from C, and link without --munch.");
    public static final Message NO_SUCH_CORE = Message.error(
            111,
            "section '%s' (%s) is private to a core that %s does not have",
            "Choose the right processor with -C, or change the number after __private.");
    public static final Message CANNOT_LOCATE = Message.error(
            112,
            "cannot locate %s",
            "No free range meets the section's size, alignment and restrictions. The further lines show the candidate"
                    + " memories and what fills them. With -k the map file is written all the same.");
    public static final Message SECTION_OVERFLOW = Message.error(
            113,
            "section \"%s\" has size %d, but its contents take %d bytes",
            "Raise the output section's size, give it a blocksize or an overflow section, or select less into it.");
    public static final Message OUT_OF_REACH = Message.error(
            121,
            "%s cannot be reached from %s\n%s\nto fix it: %s",
            "The instruction's addressing mode covers only part of memory, and the symbol was located outside it.");
    public static final Message PROHIBITED_REFERENCE = Message.error(
            122,
            "%s refers to '%s' in space %s, which the script prohibits",
            "A section_setup forbids references into that space, which is usually another core's private memory.");
    public static final Message TABLE_UNUSED = Message.error(
            123,
            "section '%s' must be initialised from ROM, but nothing uses the copy table",
            "The start-up code must walk the table at _lc_ub_table. Link the C library's start-up code, or give -i if"
                    + " the program initialises its data itself, or -N if a loader does.");
    public static final Message BAD_EXPRESSION = Message.error(
            124,
            "the expression at %s %s",
            "The assembler left an expression for the linker to finish, and it has no value.");
    public static final Message NOT_SHARED = Message.error(
            127,
            "'%s' lies in memory that %s does not see",
            "A label _lc_s_NAME reaches another task's variable only in memory that both processors have on a bus."
                    + " Select its section in a group with such a run_addr.");
    public static final Message ADDRESS_TOO_WIDE = Message.error(
            130,
            "address %s does not fit the address size of '%s'",
            "Use address size 4, or write one file for each chip with -c.");
    public static final Message IMAGE_TOO_LARGE = Message.error(
            131,
            "the image would hold %d bytes; the limit is %d",
            "A filled section or memory is probably far larger than intended.");
    public static final Message NOTHING_LINKED = Message.warning(
            150,
            "nothing was linked, so there is no output",
            "A library gives only the members that define a missing symbol. Name an object, or a symbol with -e.");
    public static final Message NO_ENTRY = Message.warning(
            151,
            "entry symbol '%s' is not defined, so the image has no start address",
            "The start-up code in the C library defines it. Link with -lc, or define the symbol yourself.");
    public static final Message ATTRIBUTES_DIFFER = Message.warning(
            152,
            "section '%s' has other attributes in '%s' than in '%s'; the two are located apart",
            "Sections of one name are joined only if their type and attributes agree. Declare them alike.");
    public static final Message NOT_CLEARED = Message.warning(
            153,
            "section '%s' will not be cleared, because nothing uses the copy table",
            "The start-up code must walk the table at _lc_ub_table. Give -i if the program clears its data itself.");
    public static final Message NO_BOOT_MODE_HEADER = Message.warning(
            154,
            "the image has no valid boot mode header: %s",
            "An AURIX whose flash holds no valid header does not start, and may lock its debug interface. Link a header"
                    + " in. If a boot loader or an earlier download provides one, turn this off with -w154.");
    public static final Message CPP_LIBRARY = Message.warning(
            155,
            "there is no C++ library, so -l%s is left out",
            "A program in C needs nothing from it. Remove the option.");
    public static final Message NO_TYPE_CHECKING = Message.warning(
            156,
            "--global-type-checking is not carried out; the image is the same without it",
            "To have the declarations of different modules compared, compile them with --misrac=8.4.");
    public static final Message MIXED_CONVENTIONS = Message.warning(
            157,
            "'%s' was compiled for a core before 1.6 and '%s' for a later one; they disagree about structures",
            "From core 1.6 on, small structures are returned in registers and large ones are aligned to a word. Give"
                    + " the same -C or --core to every compilation and to the link, which picks the libraries by it.");
    public static final Message VECTOR_TWICE = Message.warning(
            158,
            "vector '%s' has a handler in both '%s' and '%s'; the first will be used",
            "The final link sees one module, and cannot tell the two apart. Remove or renumber one handler.");
    public static final Message PROGRESS = Message.information(190, "%s", "Option -v tells each step of the link.");

    private LinkerMessages() {}
}
