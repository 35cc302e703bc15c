/* The types of FMI 2.0 that a co-simulation unit needs, for the "default" platform, and the names of its functions. */
#ifndef WHIRL_FMI2_H
#define WHIRL_FMI2_H

#include <stddef.h>

typedef enum { fmi2OK, fmi2Warning, fmi2Discard, fmi2Error, fmi2Fatal, fmi2Pending } fmi2Status;
typedef enum { fmi2ModelExchange, fmi2CoSimulation } fmi2Type;
typedef enum { fmi2DoStepStatus, fmi2PendingStatus, fmi2LastSuccessfulTime, fmi2Terminated } fmi2StatusKind;
typedef unsigned int fmi2ValueReference;

typedef struct {
    void (*logger)(void *environment, const char *instance, fmi2Status status, const char *category,
                   const char *format, ...);
    void *(*allocateMemory)(size_t count, size_t size);
    void (*freeMemory)(void *memory);
    void (*stepFinished)(void *environment, fmi2Status status);
    void *componentEnvironment;
} fmi2CallbackFunctions;

/* Linked statically, each function starts with the model's identifier. A shared library has the plain names. */
#ifdef FMI2_FUNCTION_PREFIX
#define PASTE(a, b) a##b
#define JOIN(a, b) PASTE(a, b)
#define NAMED(name) JOIN(FMI2_FUNCTION_PREFIX, name)
#else
#define NAMED(name) name
#endif

#ifdef FMI2_FUNCTION_PREFIX
#define FMI(type, name) type NAMED(name)
#elif defined(_WIN32) || defined(__CYGWIN__)
#define FMI(type, name) __declspec(dllexport) type name
#elif defined(__GNUC__)
#define FMI(type, name) __attribute__((visibility("default"))) type name
#else
#define FMI(type, name) type name
#endif

#endif
