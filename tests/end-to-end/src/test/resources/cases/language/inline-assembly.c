#include "check.h"

inline int negated(int value)
{
    __asm("rsub %0" : "=d"(value) : "0"(value));
    return value;
}

int main(void)
{
    long long pair = OPAQUE(long long, 0x700000005);
    int cell = 11, low, high, loaded;

    __asm("mov %0,%2.0\n\tmov %1,%2.1" : "=&d"(low), "=d"(high) : "e"(pair));
    CHECK(low == 5 && high == 7 && negated(low) == -5);
    __asm("ld.w %0,[%1]" : "=d"(loaded) : "a"(&cell) : "memory");
    CHECK(loaded == 11);
    __asm("st.w %0,%1" : "=m"(cell) : "d"(high));
    CHECK(cell == 7);
    __asm volatile("mov d0,#%[step]\n\tadd %[sum],d0" : [sum] "+d"(low) : [step] "i"(2 + 1) : "d0");
    CHECK(low == 8);

    struct { short first, second; } halves = {1, 2}, copy;
    struct { struct { char bytes[6]; } odd; short after; } outer = {{{1, 2, 3, 4, 5, 6}}, 7};

    __asm("mov %0,%1" : "=d"(loaded) : "d"(halves));
    __asm("mov %0,%1" : "=d"(copy) : "d"(loaded));
    CHECK(loaded == 0x20001 && copy.second == 2);
    __asm("mov %0.1,#9" : "+e"(outer.odd));
    CHECK(outer.odd.bytes[0] == 1 && outer.odd.bytes[4] == 9 && outer.after == 7);
    return 0;
}
