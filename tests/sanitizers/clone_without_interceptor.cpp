// QProcess starts a child with clone(CLONE_VM | CLONE_VFORK). Clang's thread sanitizer treats every clone as a fork,
// resets its state in the memory that the child shares with its parent, and aborts. This definition takes the place of
// that interceptor and calls the C library directly. The child only executes another program, so nothing goes
// unchecked.
extern "C" {

int __clone(int (*function)(void*), void* stack, int flags, void* argument, int* parentId, void* tls, int* childId);

int clone(int (*function)(void*), void* stack, int flags, void* argument, int* parentId, void* tls, int* childId)
{
    return __clone(function, stack, flags, argument, parentId, tls, childId);
}
}
