/* options: -O0 --iso=11 */
#include <errno.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <uchar.h>
#include <wchar.h>

#include "check.h"

#define EURO "\xE2\x82\xAC"
#define CLEF "\xF0\x9D\x84\x9E"

static void use_strings(void)
{
    wchar_t text[20];
    wchar_t *rest;
    char narrow[8];
    int number = 0;

    CHECK(wcslen(wcscat(wcscpy(text, L"ab "), L"cd")) == 5 && wcsstr(text, L"cd") == text + 3);
    CHECK(wcscmp(wcstok(text, L" ", &rest), L"ab") == 0 && wcscmp(rest, L"cd") == 0);
    CHECK(wmemcmp(wmemset(text, L'z', 3), L"zzy", 3) > 0 && wmemchr(text, L'c', 5) == text + 3);
    CHECK(wcstol(L" -17x", &rest, 10) == -17 && *rest == L'x' && wcstod(L"2.5e1", NULL) == 25);
    CHECK(swprintf(text, 20, L"%3d %s %ls%c %.1f", 5, "ab", L"cd", 'e', 0.5) == 14);
    CHECK(wcscmp(text, L"  5 ab cde 0.5") == 0 && swprintf(text, 3, L"abc") < 0);
    CHECK(swscanf(L"12 abc de", L"%d %s %ls", &number, narrow, text) == 3 && number == 12 && wcscmp(text, L"de") == 0);
    CHECK_TEXT(narrow, "abc");
}

static void use_utf8(void)
{
    mbstate_t state = {0};
    wchar_t text[4];
    char bytes[12];
    char16_t halves[2];

    CHECK(MB_CUR_MAX == 4 && btowc(0xE2) == WEOF && mblen(EURO, 3) == 3 && mblen(EURO, 2) == -1);
    CHECK(mbrtowc(text, EURO, 2, &state) == (size_t)-2 && !mbsinit(&state));
    CHECK(mbrtowc(text, &EURO[2], 1, &state) == 1 && text[0] == 0x20AC);
    CHECK(mbtowc(text, "\xC0\x80", 2) == -1 && mbtowc(text, "\xED\xA0\x80", 3) == -1 && errno == EILSEQ);
    CHECK(mbstowcs(text, "a" EURO CLEF, 4) == 3 && text[2] == 0x1D11E && wcstombs(NULL, text, 0) == 8);
    CHECK(wcstombs(bytes, text, 6) == 4 && wcstombs(bytes, text, sizeof bytes) == 8);
    CHECK_TEXT(bytes, "a" EURO CLEF);
    CHECK_PRINTS("[  a" EURO "]" EURO, "[%6.7ls]%lc", text, (wint_t)0x20AC);
    CHECK(sscanf(EURO "b c", "%ls", text) == 1 && wcscmp(text, L"\x20AC" L"b") == 0);
    CHECK(sscanf(EURO, "%3lc", text) == 1 && text[0] == 0x20AC);
    errno = 0;
    CHECK(sscanf(EURO, "%lc", text) == EOF && errno == EILSEQ && sscanf("a" EURO, "%3ls", text) == EOF);

    CHECK(mbrtoc16(halves, CLEF, 4, &state) == 4 && mbrtoc16(halves + 1, "", 1, &state) == (size_t)-3);
    CHECK(halves[0] == 0xD834 && halves[1] == 0xDD1E);
    CHECK(c16rtomb(bytes, halves[0], &state) == 0 && c16rtomb(bytes, halves[1], &state) == 4);
    CHECK(memcmp(bytes, CLEF, 4) == 0);
}

static void use_stream(void)
{
    FILE *file = tmpfile();
    wchar_t line[8];
    int number = 0;

    CHECK(fwide(file, 0) == 0 && fwprintf(file, L"%d\x20AC\n", 42) == 4 && fwide(file, -1) > 0 && ftell(file) == 6);
    rewind(file);
    CHECK(fwscanf(file, L"%d", &number) == 1 && number == 42 && ungetwc(0x1D11E, file) == 0x1D11E);
    CHECK(fgetws(line, 8, file) == line && wcscmp(line, L"\x1D11E\x20AC\n") == 0 && fgetwc(file) == WEOF);
}

int main(void)
{
    char byte;

    CHECK_TEXT(setlocale(LC_ALL, NULL), "C");
    CHECK(setlocale(LC_ALL, "de_DE") == NULL && localeconv()->frac_digits == CHAR_MAX);
    CHECK_TEXT(localeconv()->decimal_point, ".");
    CHECK(MB_CUR_MAX == 1 && btowc(0xE2) == 0xE2 && wctomb(&byte, 0x20AC) == -1);
    use_strings();
    CHECK_TEXT(setlocale(LC_CTYPE, "C.UTF-8"), "C.UTF-8");
    use_utf8();
    use_stream();
    return 0;
}
