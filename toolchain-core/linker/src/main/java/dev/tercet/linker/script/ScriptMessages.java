package dev.tercet.linker.script;

import dev.tercet.base.diag.Message;

/** What can be wrong with a linker script. These own the numbers from 800. */
public final class ScriptMessages {
    public static final Message NOT_FOUND = Message.fatal(
            800,
            "cannot find linker script '%s'%s",
            "Scripts are looked for in the working directory, the -I folders and the product's include.lsl folder.");
    public static final Message SYNTAX = Message.error(
            821,
            "syntax error: expected %s but found %s",
            "The text does not follow the grammar of LSL. Scripts for other linkers sometimes end in .lsl too.");
    public static final Message UNKNOWN_WORD = Message.error(
            822, "'%s' is not allowed in %s%s", "The keyword is misspelt, or it belongs in another definition.");
    public static final Message BAD_NUMBER = Message.error(
            823,
            "'%s' is not a valid number",
            "Numbers are decimal, octal or hexadecimal, fit in 64 bits, and may end in k, M or G.");
    public static final Message UNDEFINED_MACRO = Message.error(
            824,
            "'%s' has no value: define it as a macro, or put it in quotes if it is a symbol",
            "A bare name in an expression is a macro that the preprocessor did not know.");
    public static final Message BAD_PATTERN = Message.error(
            825, "pattern \"%s\" has %s", "Brackets and parentheses must pair up. A backslash makes one literal.");
    public static final Message TOO_DEEP =
            Message.error(826, "nested more than %d deep", "Groups, conditions and expressions nest only so far.");
    public static final Message MISSING_PROPERTY =
            Message.error(830, "%s needs '%s'", "The definition is incomplete without this property.");
    public static final Message BAD_VALUE =
            Message.error(831, "'%s' is %s, but must be %s", "The property cannot take this value.");
    public static final Message UNKNOWN_NAME = Message.error(
            832,
            "there is no %s '%s'%s",
            "No script defines this name. Check its spelling, and that the script that defines it is passed with -d.");
    public static final Message AMBIGUOUS_NAME = Message.error(
            833, "%s '%s' is ambiguous", "Put the processor or the core in front of the name, followed by a colon.");
    public static final Message REDEFINED = Message.error(
            834, "%s '%s' is already defined at %s", "Rename one of the two, or do not read the same script twice.");
    public static final Message CIRCULAR = Message.error(
            835, "%s '%s' depends on itself", "Follow its 'extends', maps or expression to find the circle.");
    public static final Message MEMORIES_OVERLAP = Message.error(
            836,
            "memory '%s' overlaps memory '%s' (%s) at %s in space %s",
            "An address leads to one memory only. To replace a derivative's own memories, define"
                    + " __REDEFINE_ON_CHIP_ITEMS before its script is read.");
    public static final Message NO_SPACE = Message.error(
            837,
            "the scripts define no address space with id %d%s",
            "Sections find their space by id: 1 is linear, 3 abs18, 4 csa, 8 pcp_code and 9 pcp_data. Include one of"
                    + " the product's architecture files.");
    public static final Message NOT_YET_KNOWN = Message.error(
            838,
            "%s is not known before locating",
            "Addresses and sizes of sections and groups may be used only in symbol assignments and struct values.");
    public static final Message DIVISION_BY_ZERO =
            Message.error(839, "division by zero", "The right operand of / or % is 0.");
    public static final Message CONFLICT =
            Message.error(840, "'%s' and '%s' exclude each other", "Remove one of the two properties.");
    public static final Message UNSUPPORTED = Message.error(
            841, "%s is not supported", "The construct is valid LSL, but this linker cannot carry it out.");
    public static final Message OTHER_SPACE = Message.warning(
            850,
            "this does not select '%s', which lies in space %s",
            "A select sees only the sections of its layout's space. Move it to a section_layout for the other space.");
    public static final Message ADDRESS_IN_SECTION = Message.warning(
            851,
            "'%s' has no effect inside a section statement",
            "The statement joins its members into one section. Give the address to a group around it.");

    private ScriptMessages() {}
}
