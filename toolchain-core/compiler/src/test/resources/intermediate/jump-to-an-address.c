// -O2: 1 x store
unsigned boot_reason;
void start_application(void *entry)
{
    boot_reason = 1;
    goto *entry;
}
