package dev.tercet.compiler.backend;

import dev.tercet.base.diag.Message;

/** The messages of code generation. */
public final class BackendMessages {
    public static final Message OUT_OF_REGISTERS = Message.error(
            450,
            "an __asm statement in '%s' needs more registers than there are",
            "Its operands and the registers that it reserves must fit in 16 data registers and 10 address registers"
                    + " at the same time. Split the statement, or pass some operands in memory.");
    public static final Message BAD_CLOBBER = Message.error(
            451,
            "'%s' is not a register that an __asm statement can reserve",
            "The list may name d0 to d15, e0 to e14, a2 to a7 and a12 to a15. A function with alloca or a"
                    + " variable-length array needs a14 for itself.");
    public static final Message FRAME_TOO_LARGE = Message.error(
            452,
            "the local variables or the arguments in '%s' take more than 256 MB",
            "A stack must lie within one segment of memory. Make large objects static.");
    public static final Message SECTION_CONFLICT = Message.error(
            453,
            "'%s' cannot share section %s with '%s'",
            "One section cannot hold both code and data, or both cleared and uncleared data. Give one of the two"
                    + " another section name.");
    public static final Message UNKNOWN_SECTION_TYPE = Message.fatal(
            454,
            "'%s' in option -R is not a section type; the types are %s",
            "The argument of -R is a suffix, or a section type, an equals sign and a suffix.");
    public static final Message VECTOR_TAKEN = Message.error(
            455,
            "'%s' has the same vector as '%s'",
            "An interrupt priority or a trap class can have only one handler.");
    public static final Message NOT_CONSTANT = Message.error(
            459,
            "an instruction needs a constant here, but in '%s' the value is known only at run time",
            "An inline function may pass its parameter to an intrinsic such as __mtcr, or to an \"i\" operand of __asm,"
                    + " only if every call gives a constant and the function's address is not taken.");

    private BackendMessages() {}
}
