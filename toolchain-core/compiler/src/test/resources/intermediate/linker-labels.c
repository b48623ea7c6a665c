// -O2: 1 x load
extern int _lc_gb_log, _lc_ge_log, count;
int after_clearing(void)
{
    count = 1;
    for (int *word = &_lc_gb_log; word < &_lc_ge_log; word++)
        *word = 0;
    return count;
}
