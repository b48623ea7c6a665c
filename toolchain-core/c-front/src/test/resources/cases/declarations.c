short char both; /* E301 */
static extern int classes; /* E301 */
int twice = 1;
int twice = 2; /* E303 */
int changed;
long changed; /* E304 */
int function(char);
int function(); /* E304 */
int hidden;
static int hidden; /* E305 */
typedef int name;
typedef int name;
int name; /* E302 */
struct tag { int a; int a; }; /* E302 */
union tag *wrong; /* E306 */
struct tag { int b; }; /* E303 */
struct absent nothing; /* E307 */
struct self { struct self inner; }; /* E307 */
int negative[-1]; /* E308 */
int enormous[0x40000000]; /* E309 */
int varying[twice]; /* E310 */
int returns_array(void)[2]; /* E311 */
register int global; /* E320 */
struct fields {
    float real : 1; /* E224 */
    char wide : 9; /* E226 */
    int open[]; /* E210 */
    int last;
};
_Static_assert(sizeof(int) == 2, "small machine"); /* E317 */
_Alignas(3) int odd; /* E318 */
int vector __attribute__((vector_size(16))); /* E209 */
int spaced __attribute__((section("a b"))); /* E216 */

int computed = twice; /* E314 */
int copied[2] = 1; /* E315 */
int beyond[2] = {[2] = 1}; /* E316 */
int memberless = {.a = 1}; /* E316 */
struct { int a; } misspelt = {.b = 1}; /* E245 */
int far_out[] = {[0x7000000] = 1}; /* E309 */
typedef int valued = 1; /* E313 */
struct open { int n; char tail[]; } several[2] = {{1, "ab"}, {2, {3}}}; /* E313 */
_Atomic(int) counter; /* E209 */

void locals(int n, int n) /* E302 */
{
    int sized[n] = {0}; /* E313 */
    static int *address = &n; /* E314 */
    int open[]; /* E307 */
    guessed(); /* W505 */
}
double guessed(void); /* E304 */

int one_name __asm("claimed") = 1;
int other_name __asm("claimed") = 2; /* E303 */

int old_style(a) int b; /* E312 */
