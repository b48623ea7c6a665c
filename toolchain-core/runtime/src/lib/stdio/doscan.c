#include <errno.h>
#include <limits.h>
#include <wchar.h>

#include "scan.h"

WEAK void _doscan_llong(const scanned_field *field);
WEAK void _doscan_float(const scanned_field *field);
WEAK void _doscan_fract(const scanned_field *field);

typedef enum { MATCHED, MISMATCHED, INPUT_ENDED } outcome;

typedef void converter(const scanned_field *field);

static void scan_integer(const scanned_field *field)
{
    bool negative = _reader_sign(field->input);
    int base = _reader_prefix(field->input, scanned_base(field->conversion));
    uint32_t magnitude = 0;

    for (int digit = 0; digit >= 0; digit = _reader_digit(field->input, base)) {
        magnitude = magnitude * (unsigned)base + (unsigned)digit;
    }
    if (must_store(field)) {
        _store_integer(field->place, field->length, negative ? 0 - magnitude : magnitude);
    }
}

/* Null for a conversion that does not exist or is not linked. */
static converter *converter_for(const scanned_field *field)
{
    int c = field->conversion;
    int letter = lower_case(c);

    if (c == 'd' || c == 'i' || c == 'u' || c == 'o' || c == 'p' || letter == 'x') {
        return field->length == LENGTH_LONG_LONG ? _doscan_llong : scan_integer;
    }
    if (letter == 'a' || (letter >= 'e' && letter <= 'g')) {
        return _doscan_float;
    }
    return letter == 'r' ? _doscan_fract : NULL;
}

static outcome scan_number(const scanned_field *field)
{
    converter *convert = converter_for(field);
    if (convert == NULL) {
        return MISMATCHED;
    }
    field->input->accepted = NOTHING_ACCEPTED;
    convert(field);
    return is_complete(field) ? MATCHED : MISMATCHED;
}

/* Moves the cursor, which starts after the '[', past the set. A '-' between two characters makes a range. */
static bool set_contains(text_cursor *set, int c)
{
    bool inverted = _text_accept(set, '^');
    bool found = false;

    while (text_peek(set) != '\0') {
        int first = _text_next(set);
        int last = first;
        text_cursor ahead = *set;
        if (_text_accept(&ahead, '-') && text_peek(&ahead) != ']' && text_peek(&ahead) >= first) {
            last = _text_next(&ahead);
            *set = ahead;
        }
        found |= c >= first && c <= last;
        if (_text_accept(set, ']')) {
            break;
        }
    }
    return found != inverted;
}

static bool belongs(int c, int conversion, text_cursor set)
{
    if (c == EOF) {
        return false;
    }
    return conversion == '[' ? set_contains(&set, c) : conversion == 'c' || !is_space(c);
}

/* Appends a character, converting between narrow and wide. Gives the place for the next one, or null if invalid. */
static void *store_character(void *place, int c, bool from_wide, bool to_wide, mbstate_t *state)
{
    char byte = (char)c;

    if (to_wide && !from_wide) {
        size_t used = mbrtowc(place, &byte, 1, state);
        return used == (size_t)-1 ? NULL : (wchar_t *)place + (used <= 1);
    }
    if (to_wide) {
        *(wchar_t *)place = c;
        return (wchar_t *)place + 1;
    }
    if (from_wide) {
        size_t length = wcrtomb(place, c, state);
        return length > MB_LEN_MAX ? NULL : (char *)place + length;
    }
    *(char *)place = byte;
    return (char *)place + 1;
}

static outcome scan_text(const scanned_field *field, text_cursor *format)
{
    reader *input = field->input;
    size_t start = input->count;
    bool to_wide = field->length == LENGTH_LONG;
    void *place = field->place;
    mbstate_t state = {0};

    while (belongs(_reader_peek(input), field->conversion, *format)) {
        if (place != NULL) {
            place = store_character(place, input->next, format->wide, to_wide, &state);
            if (place == NULL) {
                return INPUT_ENDED;
            }
        }
        reader_take(input);
    }
    if (state.__missing != 0) {
        /* The field ends inside a multibyte character. */
        errno = EILSEQ;
        return INPUT_ENDED;
    }
    if (field->conversion == 'c') {
        return input->count == input->limit ? MATCHED : MISMATCHED;
    }
    if (field->conversion == '[') {
        set_contains(format, EOF);
    }
    if (input->count == start) {
        return MISMATCHED;
    }
    if (place != NULL) {
        store_character(place, '\0', to_wide, to_wide, &state);
    }
    return MATCHED;
}

static outcome match_literal(reader *input, int c)
{
    int next = _reader_peek(input);
    if (next != c) {
        return next == EOF ? INPUT_ENDED : MISMATCHED;
    }
    reader_take(input);
    return MATCHED;
}

static outcome scan_field(const scanned_field *field, int width, text_cursor *format)
{
    reader *input = field->input;
    int c = field->conversion;

    if (c != 'c' && c != '[') {
        _reader_skip_space(input);
    }
    if (_reader_peek(input) == EOF) {
        return INPUT_ENDED;
    }
    if (width > 0 || c == 'c') {
        input->limit = input->count + (size_t)(width > 0 ? width : 1);
    }
    outcome result = c == 'c' || c == 's' || c == '[' ? scan_text(field, format) : scan_number(field);
    input->limit = SIZE_MAX;
    return result;
}

int _doscan(reader *input, text_cursor format, va_list arguments)
{
    outcome result = MATCHED;
    int assigned = 0;

    while (result == MATCHED && text_peek(&format) != '\0') {
        int c = _text_next(&format);
        if (is_space(c)) {
            _reader_skip_space(input);
        } else if (c != '%') {
            result = match_literal(input, c);
        } else if (_text_accept(&format, '%')) {
            _reader_skip_space(input);
            result = match_literal(input, '%');
        } else {
            scanned_field field = {.input = input};
            field.place = _text_accept(&format, '*') ? NULL : va_arg(arguments, void *);
            int width = _text_number(&format);
            field.length = _text_length_modifier(&format);
            field.conversion = _text_next(&format);
            if (field.conversion != 'n') {
                result = scan_field(&field, width, &format);
                assigned += result == MATCHED && field.place != NULL;
            } else if (field.place != NULL) {
                _store_integer(field.place, field.length, input->count);
            }
        }
    }
    return result == INPUT_ENDED && assigned == 0 ? EOF : assigned;
}

ALSO_NAMED(__scanf_int, _doscan);
