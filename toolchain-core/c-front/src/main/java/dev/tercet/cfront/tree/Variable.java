package dev.tercet.cfront.tree;

import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An object: one that is declared, or one that a literal or the front end needs. */
public final class Variable extends Symbol {
    /** Where the object comes from. */
    public enum Kind {
        /** At file scope, or declared {@code extern}. */
        GLOBAL,
        STATIC_LOCAL,
        /** A string literal or {@code __func__}. Equal strings share one. It is read-only whatever its type says. */
        STRING,
        /** A compound literal at file scope. */
        STATIC_LITERAL,
        PARAMETER,
        LOCAL,
        /** A compound literal in a function, or a value that the front end must keep. */
        TEMPORARY
    }

    private final Kind kind;
    private boolean defined;
    private boolean register;
    private boolean addressTaken;
    private @Nullable Initializer initializer;
    private @Nullable StaticImage image;
    private @Nullable Variable length;

    public Variable(Kind kind, String name, Token token, Type type, Linkage linkage) {
        super(name, token, type, linkage);
        this.kind = kind;
        this.defined = kind != Kind.GLOBAL;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether it lives for the whole run of the program. */
    public boolean isStatic() {
        return kind != Kind.PARAMETER && kind != Kind.LOCAL && kind != Kind.TEMPORARY;
    }

    @Override
    public boolean isDefined() {
        return defined;
    }

    /** Whether it belongs in read-only memory. */
    public boolean isReadOnly() {
        return kind == Kind.STRING || type().isConst();
    }

    public boolean isRegister() {
        return register;
    }

    /** Whether {@code &} or an array's decay is applied to it or to a part of it. */
    public boolean isAddressTaken() {
        return addressTaken;
    }

    /** In bytes. It exceeds the type's size if a flexible array member is initialised. */
    public long size() {
        return Math.max(type().size(), initializer == null ? 0 : initializer.size());
    }

    /** The type's alignment, raised by attributes, {@code #pragma align}, {@code --align} and {@code __circ}. */
    public int alignment() {
        return (int) Math.max(
                type().alignment(), attributes().number(Attribute.ALIGNED).orElse(1));
    }

    /** The memory that a qualifier or a pragma chose. Without one, the size thresholds decide. */
    public Optional<Memory> memory() {
        return attributes().text(Attribute.MEMORY).flatMap(Memory::named);
    }

    /** As written. For a static object, {@link #image} has the result. */
    public @Nullable Initializer initializer() {
        return initializer;
    }

    /** The first value of a static object; null if it has no initialiser. */
    public @Nullable StaticImage image() {
        return image;
    }

    /** If this holds the size of a variable-length array: the variable that holds the number of its elements. */
    public @Nullable Variable length() {
        return length;
    }

    /** An alignment that a typedef has given holds even if the new type is spelt without it. */
    @Override
    public void setType(Type composite) {
        int before = type().alignment();
        if (before > type().bare().alignment() && before > composite.alignment()) {
            attributes().put(Attribute.ALIGNED, new Attributes.Value(token(), before, ""));
        }
        super.setType(composite);
    }

    public void setLength(Variable value) {
        length = value;
    }

    public void setDefined(boolean value) {
        defined = value;
    }

    public void markRegister() {
        register = true;
    }

    public void markAddressTaken() {
        addressTaken = true;
    }

    public void setInitializer(Initializer value) {
        initializer = value;
    }

    public void setImage(StaticImage value) {
        image = value;
    }
}
