package dev.tercet.cfront.check;

import static dev.tercet.cfront.diag.DeclarationErrors.INCOMPLETE_TYPE;
import static dev.tercet.cfront.diag.DeclarationErrors.QUALIFIER_NOT_ALLOWED;
import static dev.tercet.cfront.diag.DeclarationErrors.REDECLARED;
import static dev.tercet.cfront.diag.DeclarationErrors.REDEFINED;
import static dev.tercet.cfront.diag.DeclarationErrors.TOO_LARGE;
import static dev.tercet.cfront.diag.DeclarationErrors.VARIABLE_LENGTH;
import static dev.tercet.cfront.diag.DeclarationErrors.WRONG_TAG;
import static dev.tercet.cfront.diag.ExpressionErrors.NOT_INTEGER;
import static dev.tercet.cfront.diag.SyntaxErrors.MISPLACED;
import static dev.tercet.cfront.diag.Warnings.ENUMERATOR_TOO_LARGE;

import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Attributes;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Compatibility;
import dev.tercet.cfront.type.EnumType;
import dev.tercet.cfront.type.Extent;
import dev.tercet.cfront.type.Qualifier;
import dev.tercet.cfront.type.RecordLayout;
import dev.tercet.cfront.type.RecordType;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Structures, unions and enumerations: their tags, members and constants (C99 6.7.2.1 to 6.7.2.3). */
public final class Tags {
    private static final List<BasicType> ENUMERATION_TYPES = List.of(
            BasicType.SIGNED_CHAR,
            BasicType.UNSIGNED_CHAR,
            BasicType.SHORT,
            BasicType.UNSIGNED_SHORT,
            BasicType.INT,
            BasicType.UNSIGNED_INT,
            BasicType.LONG_LONG);

    private final Checker checker;
    private final Set<Type> begun = new HashSet<>();
    private final Set<Type> damaged = new HashSet<>();

    Tags(Checker checker) {
        this.checker = checker;
    }

    /** The type that {@code keyword tag} means where no list follows; {@code declares} if it stands alone. */
    public Type refer(Token keyword, Token tag, boolean declares) {
        Names<Type> tags = checker.scopes.tags;
        Type found = declares ? tags.findInInnermost(tag.text()) : tags.find(tag.text());
        if (found == null) {
            return create(keyword, tag);
        } else if (!keywordOf(found).equals(keyword.text())) {
            checker.reporter.conflict(tag, tokenOf(found), WRONG_TAG, tag.text(), keywordOf(found), keyword.text());
            return BasicType.ERROR;
        }
        return found;
    }

    /** The type whose list follows. */
    public Type begin(Token keyword, @Nullable Token tag) {
        Type type = tag == null ? create(keyword, null) : refer(keyword, tag, true);
        if (tag != null && !type.isError() && !begun.add(type)) {
            checker.reporter.conflict(tag, tokenOf(type), REDEFINED, "'" + type + "'");
            return create(keyword, tag);
        }
        return type.isError() ? create(keyword, tag) : type;
    }

    private Type create(Token keyword, @Nullable Token tag) {
        Token token = tag == null ? keyword : tag;
        String name = tag == null ? null : tag.text();
        Type type = keyword.is("enum")
                ? new EnumType(token, name)
                : new RecordType(keyword.is("union") ? RecordType.Kind.UNION : RecordType.Kind.STRUCT, token, name);
        if (name != null) {
            checker.scopes.tags.bind(name, type);
        }
        checker.unit.addType(type);
        return type;
    }

    private static String keywordOf(Type type) {
        return type instanceof RecordType record ? (record.isUnion() ? "union" : "struct") : "enum";
    }

    public static Token tokenOf(Type tagged) {
        return tagged instanceof RecordType record ? record.token() : ((EnumType) tagged).token();
    }

    /** Notes that a member may have been lost to a syntax error, so that its uses are not reported too. */
    public void markDamaged(RecordType record) {
        damaged.add(record);
    }

    boolean isDamaged(RecordType record) {
        return damaged.contains(record);
    }

    /** One member; {@code width} is null unless it is a bit-field. */
    public RecordLayout.Field field(Declared declared, @Nullable Expr width) {
        checker.placement.checkNotPlaced(declared, "a member");
        Attributes attributes = declared.attributes();
        Type type = declared.type();
        int sfrAccess = (int) attributes.number(Attribute.SFR_ACCESS).orElse(0);
        int bits = RecordLayout.WHOLE;
        if (declared.storage() != Declared.Storage.NONE) {
            checker.report(
                    declared.token(), QUALIFIER_NOT_ALLOWED, declared.storage().keyword(), "a member");
        }
        if (Compatibility.isVariablyModified(type)) {
            type = checker.fail(declared.token(), VARIABLE_LENGTH, declared.quoted())
                    .type();
        } else if (!type.isComplete() && !type.isArray()) {
            type = checker.fail(declared.token(), INCOMPLETE_TYPE, "member " + declared.quoted(), type)
                    .type();
        } else if (width != null && !type.isError()) {
            bits = bitFieldWidth(declared, width, sfrAccess);
            // Only a volatile access is sure to keep the width that a register needs.
            type = bitFieldType(declared).qualified(sfrAccess == 0 ? 0 : Qualifier.VOLATILE.bit());
        }
        int alignment = (int) attributes.number(Attribute.ALIGNED).orElse(0);
        return new RecordLayout.Field(
                declared.token(), declared.name(), type, bits, alignment, attributes.has(Attribute.PACKED), sfrAccess);
    }

    private int bitFieldWidth(Declared declared, Expr width, int sfrAccess) {
        Type type = declared.type();
        if (!type.isInteger()) {
            checker.report(declared.token(), NOT_INTEGER, "a bit-field", type);
            return 1;
        }
        Attributes.Value sfr = declared.attributes().get(Attribute.SFR_ACCESS);
        if (sfr != null && type.size() != 4) {
            checker.report(sfr.token(), QUALIFIER_NOT_ALLOWED, sfr.token().text(), "a bit-field that is not an int");
        }
        // An enumeration's size is the compiler's choice, so its fields may be as wide as an int.
        long bytes = type.bare() instanceof EnumType ? Math.max(4, type.size()) : type.size();
        long most = type.isBoolean() ? 1 : Byte.SIZE * (sfrAccess != 0 ? sfrAccess : bytes);
        return (int) checker.integerConstant(
                        width, "the width of a bit-field", declared.name().isEmpty() ? 0 : 1, most)
                .orElse(1);
    }

    private Type bitFieldType(Declared declared) {
        Type type = declared.type();
        BasicType basic = type.basic();
        if (basic == null || !type.isInteger()) {
            return BasicType.ERROR;
        } else if (type.bare() instanceof EnumType enumeration) {
            boolean negative = enumeration.enumerators().stream().anyMatch(each -> each.value() < 0);
            BasicType wide = basic.size() > 4 ? basic : BasicType.INT;
            return (negative ? wide : wide.toUnsigned()).qualified(type.qualifiers());
        }
        boolean keepsSign = declared.explicitlySigned() || checker.dialect.signedBitFields() || !basic.isSigned();
        return keepsSign ? type : basic.toUnsigned().qualified(type.qualifiers());
    }

    public void complete(RecordType record, List<RecordLayout.Field> fields, Attributes attributes, int pack) {
        RecordLayout layout =
                new RecordLayout(record, checker.dialect.layout(), attributes.has(Attribute.PACKED) ? 1 : pack);
        Map<String, Token> names = new HashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            RecordLayout.Field field = fields.get(i);
            boolean anonymous = field.name().isEmpty() && field.type().isRecord();
            for (String name : anonymous ? ((RecordType) field.type().bare()).memberNames() : Set.of(field.name())) {
                Token earlier = names.put(name, field.token());
                if (earlier != null && !name.isEmpty()) {
                    checker.reporter.conflict(field.token(), earlier, REDECLARED, "member '" + name + "'");
                }
            }
            if (!field.type().isComplete() && (record.isUnion() || i < fields.size() - 1)) {
                checker.report(
                        field.token(), MISPLACED, "an array member without a length", "the last place of a structure");
            } else if (!field.type().isComplete()) {
                checker.reporter.requireC99(field.token(), "a flexible array member");
            }
            layout.add(field);
        }
        layout.finish((int) attributes.number(Attribute.ALIGNED).orElse(1));
        Extent.checkMembers(record);
        if (record.size() > Sizes.MAX_OBJECT_SIZE) {
            checker.report(record.token(), TOO_LARGE, "'" + record + "'", Sizes.MAX_OBJECT_SIZE);
        } else if (fields.isEmpty() && !isDamaged(record)) {
            checker.reporter.requireGnu(record.token(), "a structure without members");
        }
    }

    /** Declares a constant; without a written value it has {@code next}. */
    public EnumType.Enumerator enumerator(EnumType owner, Token name, @Nullable Expr written, long next) {
        long value = written == null
                ? next
                : checker.integerConstant(written, "an enumerator's value").orElse(next);
        BasicType type = smallestHolding(value, value, 4);
        if (type != BasicType.INT && (checker.dialect.strict() || type.size() > 4)) {
            checker.report(name, ENUMERATOR_TOO_LARGE, name.text());
        }
        EnumType.Enumerator enumerator = new EnumType.Enumerator(name, value, type, owner);
        checker.declarations.bindNew(name.text(), new Scopes.OfEnumerator(name, enumerator));
        return enumerator;
    }

    public void complete(EnumType type, List<EnumType.Enumerator> enumerators, Attributes attributes) {
        long least =
                enumerators.stream().mapToLong(EnumType.Enumerator::value).min().orElse(0);
        long most =
                enumerators.stream().mapToLong(EnumType.Enumerator::value).max().orElse(0);
        boolean wide = checker.dialect.integerEnumerations() && !attributes.has(Attribute.PACKED);
        type.complete(smallestHolding(least, most, wide ? 4 : 1), enumerators);
    }

    private static BasicType smallestHolding(long least, long most, int leastSize) {
        return ENUMERATION_TYPES.stream()
                .filter(type -> type.size() >= leastSize && type.wrap(least) == least && type.wrap(most) == most)
                .findFirst()
                .orElseThrow();
    }
}
