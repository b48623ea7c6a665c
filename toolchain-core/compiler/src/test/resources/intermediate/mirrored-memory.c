// -O2: 4 x store
// -O2: 2 x load
#define UNCACHED(pointer) ((int *)((unsigned)(pointer) + 0x20000000))
int shared;
int write_uncached(void)
{
    shared = 1;
    *UNCACHED(&shared) = 2;
    return shared;
}
int read_uncached(int *cell)
{
    *cell = 1;
    int seen = *UNCACHED(cell);
    *cell = 2;
    return seen;
}
