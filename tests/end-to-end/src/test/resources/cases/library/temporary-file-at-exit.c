/* options: -O0 */
#include <stdlib.h>

#include "check.h"

static FILE *journal;

/* It is registered before the file is made, and still finds it open. */
static void read_journal(void)
{
    char line[8];
    rewind(journal);
    CHECK_TEXT(fgets(line, sizeof line, journal), "kept");
}

int main(void)
{
    CHECK(atexit(read_journal) == 0);
    journal = tmpfile();
    CHECK(fputs("kept", journal) >= 0);
    return 0;
}
