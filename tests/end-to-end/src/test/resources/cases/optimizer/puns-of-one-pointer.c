/* options: -O2 | -O2 -t4 | -O3 */
#include <stdint.h>
#include "../language/check.h"

/* Addresses that are made from one pointer overlap whatever their types, by whichever way they were made. */
#define TWO 0x40000000

static __noinline float in_nested_loops(float *cells, int rows, int columns)
{
    unsigned *word = (unsigned *) cells;
    *cells = 1;
    for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++)
            *word++ = TWO;
    return *cells;
}

static __noinline float row_by_row(float *cells, int rows, int columns)
{
    unsigned *row = (unsigned *) cells;
    *cells = 1;
    for (int i = 0; i < rows; i++, row += 2) {
        unsigned *word = row;
        for (int j = 0; j < columns; j++)
            *word++ = TWO;
    }
    return *cells;
}

static __noinline float after_a_choice(float *cells, int skipped)
{
    unsigned *word = (unsigned *) cells;
    if (skipped)
        word += skipped;
    *cells = 1;
    *word = TWO;
    return *cells;
}

static __noinline float after_rounding(float *cells)
{
    unsigned *word = (unsigned *) (((uintptr_t) cells + 1) & ~1u);
    *cells = 1;
    *word = TWO;
    return *cells;
}

int main(void)
{
    float cells[4];
    CHECK(in_nested_loops(cells, 2, 2) == 2);
    CHECK(row_by_row(cells, 2, 2) == 2);
    CHECK(after_a_choice(cells, 0) == 2);
    CHECK(after_rounding(cells) == 2);
    return 0;
}
