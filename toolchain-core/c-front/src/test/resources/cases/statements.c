void jumps(int n, float f)
{
    break; /* E210 */
    continue; /* E210 */
    case 1:; /* E210 */
    else n++; /* E210 */
}

void labels(int n, float f)
{
    goto finsh; /* E212 */
    goto inside; /* E214 */
    {
        int variable[n];
inside:
        goto inside;
    }
finish:
finish: /* E303 */
    switch (f) { /* E224 */
    }
    switch (n) {
    case 1 ... 5:
    case 3: /* E213 */
    case 9 ... 8: /* W522 */
    case n: /* E225 */
    default:
    default: /* E213 */
        return 1; /* W519 */
    }
}

void assembly(int n, double d)
{
    __asm("add %0,%1,%[more]" : "=&d"(n) : "0"(n), [more] "i"(4) : "d0", "E2", "memory");
    __asm("mov %0,%1.1" : "=d"(n) : "e"(d));
    __asm("mov %0,%2" : "=d"(n) : "d"(n)); /* E215 */
    __asm("" : "d"(n)); /* E215 */
    __asm("" : "=d"(n + 1)); /* E260 */
    __asm("" : : "q"(n)); /* E215 */
    __asm("" : : "1"(n)); /* E215 */
    __asm("" : : : "d16"); /* E215 */
    __asm goto("" : : : : away); /* E209 */
}

inline void constant_output(int n)
{
    __asm("" : "=i"(n)); /* E215 */
}
