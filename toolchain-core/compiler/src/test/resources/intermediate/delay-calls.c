// -O2 -OI: 2 x call @pause
// -O2 -OI: 1 x call @triangle
extern volatile int lamp;

void pause(int rounds)
{
    for (int i = 0; i < rounds; i++) {
    }
}

void blink(void)
{
    lamp = 1;
    pause(1000);
    lamp = 0;
    pause(1000);
}

int triangle(int n)
{
    int sum = 0;
    while (n > 0)
        sum += n--;
    return sum;
}

int square(int n) { return triangle(n) * triangle(n); }
