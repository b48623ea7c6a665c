#include <string.h>
#include <unistd.h>

#include "../library.h"

/* The 32 that the standard promises, and one for tmpfile. */
#define MAX_HANDLERS 33

typedef struct {
    int count;
    void (*handlers[MAX_HANDLERS])(void);
} handler_stack;

static handler_stack at_exit;
static handler_stack at_quick;

static int push(handler_stack *stack, void (*handler)(void))
{
    if (stack->count == MAX_HANDLERS) {
        return -1;
    }
    stack->handlers[stack->count++] = handler;
    return 0;
}

/* A handler may register another. */
static void run(handler_stack *stack)
{
    while (stack->count > 0) {
        stack->handlers[--stack->count]();
    }
}

WEAK int atexit(void (*handler)(void))
{
    return push(&at_exit, handler);
}

/* As atexit, but the handler runs after all others, however early they were registered. */
int _atexit_last(void (*handler)(void))
{
    if (push(&at_exit, handler) != 0) {
        return -1;
    }
    memmove(at_exit.handlers + 1, at_exit.handlers, (size_t)(at_exit.count - 1) * sizeof handler);
    at_exit.handlers[0] = handler;
    return 0;
}

void _run_exit_handlers(void)
{
    run(&at_exit);
}

WEAK int at_quick_exit(void (*handler)(void))
{
    return push(&at_quick, handler);
}

WEAK void quick_exit(int status)
{
    run(&at_quick);
    _exit(status);
}
