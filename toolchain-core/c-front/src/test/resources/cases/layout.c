#define LAYOUT(type, size, alignment) _Static_assert(sizeof(type) == size && _Alignof(type) == alignment, #type)
#define AT(type, member, offset) _Static_assert(__builtin_offsetof(type, member) == offset, #member)

LAYOUT(int, 4, 2);
LAYOUT(float, 4, 2);
LAYOUT(long long, 8, 4);
LAYOUT(long double, 8, 4);
LAYOUT(void *, 4, 4);
LAYOUT(__bit, 1, 1);
LAYOUT(__sfract, 2, 2);
LAYOUT(__fract, 4, 4);
LAYOUT(__laccum, 8, 8);
LAYOUT(unsigned __packhw, 4, 2);
LAYOUT(__fract __circ *, 8, 4);
LAYOUT(double _Complex, 16, 4);

enum tiny { MINUS = -128, PLUS = 127 };
enum byte { FULL = 255 };
enum half { LOW = -1, HIGH = 128 };
enum word { LARGE = 65536 };
LAYOUT(enum tiny, 1, 1);
LAYOUT(enum byte, 1, 1);
LAYOUT(enum half, 2, 2);
LAYOUT(enum word, 4, 2);

struct one { char c; };
struct three { char c[3]; };
struct half_packed { char c; int i; };
struct copied_whole { short s[4]; };
struct outer { short s; struct copied_whole inner; };
struct with_pointer { char c; char *p; };
struct open { short n; double tail[]; };
LAYOUT(struct one, 1, 1);
LAYOUT(struct three, 4, 2);
LAYOUT(struct half_packed, 6, 2);
LAYOUT(struct copied_whole, 8, 4);
AT(struct outer, inner.s[1], 6);
AT(struct with_pointer, p, 4);
LAYOUT(struct open, 4, 4);

#pragma pack 2
struct limited { short s[4]; };
struct still_word { short s; double d; };
#pragma pack 0
LAYOUT(struct limited, 8, 2);
AT(struct still_word, d, 4);

#pragma pack(push, 1)
struct tight { char c; int i; };
#pragma pack(pop)
struct __attribute__((packed)) marked { char c; double d; };
struct raised { char c; int i __attribute__((aligned(16))); };
struct __attribute__((packed)) tight_bits { unsigned a : 7, b : 32; };
LAYOUT(struct tight, 5, 1);
LAYOUT(struct marked, 9, 1);
LAYOUT(struct raised, 32, 16);
LAYOUT(struct tight_bits, 5, 1);

struct small_bits { unsigned a : 3, b : 5; };
struct crossing_once { unsigned a : 12, b : 12; char after; };
struct crossing_twice { unsigned a : 12, b : 24; char after; };
struct long_bits { unsigned long long a : 40, b : 24; };
struct sfr16 { unsigned __sfrbit16 a : 1; };
struct sfr32 { unsigned __sfrbit32 a : 1; };
LAYOUT(struct small_bits, 1, 1);
AT(struct crossing_once, after, 3);
AT(struct crossing_twice, after, 5);
LAYOUT(struct long_bits, 8, 4);
LAYOUT(struct sfr16, 2, 2);
LAYOUT(struct sfr32, 4, 4);

typedef int line[4] __attribute__((aligned(16)));
typedef int open_line[] __attribute__((aligned(16)));
struct with_line { char before; volatile line data; };
open_line completed = {1, 2};
extern line respelt;
int respelt[4];
LAYOUT(const line, 16, 16);
AT(struct with_line, data, 16);
_Static_assert(__alignof__(completed) == 16 && __alignof__(respelt) == 16, "the typedef's alignment stays");
