// -O2: 0 x bitcast
// -O2 -OE: 2 x bitcast
int f(void *base)
{
    return *(int *)((unsigned)base + 8);
}
