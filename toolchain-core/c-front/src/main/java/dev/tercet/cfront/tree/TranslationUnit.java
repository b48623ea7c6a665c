package dev.tercet.cfront.tree;

import dev.tercet.base.bypass.SiliconBug;
import dev.tercet.base.source.SourceFile;
import dev.tercet.cfront.type.Type;
import java.util.List;

/**
 * A checked source file.
 *
 * @param functions all that are declared or defined, in order of first declaration
 * @param variables all static objects, declared or defined, with static locals and literals. One that is not external
 *     need only be emitted if emitted code or data refers to it, or if it is {@link Attribute#USED}
 * @param externals names that the object file must refer to: those of {@code #pragma extern}, and the formatters that
 *     its calls of printf and scanf need
 * @param comments the texts of {@code #pragma object_comment}
 * @param assembly the texts of {@code __asm} at file scope
 * @param types the typedef names, structures, unions and enumerations of all scopes
 * @param bypasses those that pragmas turn on
 * @param mayContract false if {@code #pragma STDC FP_CONTRACT OFF} stands anywhere in it
 * @param strictAliasing false if the attribute {@code may_alias} stands anywhere in it
 */
public record TranslationUnit(
        SourceFile source,
        List<Function> functions,
        List<Variable> variables,
        List<String> externals,
        List<String> comments,
        List<String> assembly,
        List<Type> types,
        List<SiliconBug> bypasses,
        boolean mayContract,
        boolean strictAliasing) {}
