// -O2: 2 x load
extern short low __at(0xD0008000);
int whole __at(0xD0008000);
int at_one_address(void)
{
    low = 1;
    whole = 2;
    return low;
}
float number;
extern unsigned bits __attribute__((alias("number")));
float under_two_names(void)
{
    number = 1;
    bits = 0;
    return number;
}
