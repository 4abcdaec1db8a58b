/* What WASI's threads lack. Their names and priorities have no effect. */
#pragma once
#include_next <pthread.h>

#ifdef __cplusplus
extern "C" {
#endif
__attribute__((noreturn)) void pthread_exit(void* result);
int pthread_cancel(pthread_t thread);
#ifdef __cplusplus
}
#endif

#define pthread_setname_np(thread, name) ((void)(thread), (void)(name), 0)
#define pthread_setschedparam(thread, policy, parameters) ((void)(thread), (void)(policy), (void)(parameters), 0)
#define pthread_attr_setschedparam(attributes, parameters) ((void)(attributes), (void)(parameters), 0)
#define pthread_attr_setschedpolicy(attributes, policy) ((void)(attributes), (void)(policy), 0)
#define pthread_attr_setinheritsched(attributes, inherit) ((void)(attributes), (void)(inherit), 0)
