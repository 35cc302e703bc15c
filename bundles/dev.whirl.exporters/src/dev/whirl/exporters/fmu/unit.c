/*
 * A rotor as an FMI 2.0 co-simulation unit, written by Whirl. This is the only file to compile:
 *
 *     cc -std=c99 -O2 -shared -fPIC -DFMI2_OVERRIDE_FUNCTION_PREFIX unit.c -lm -o IDENTIFIER.so
 */
#include <stdio.h>
#include <stdlib.h>

#include "model.h"

/*
 * FMI 2.0, section 2.1.1: the prefix is defined first, and then the importer's fmi2Functions.h decides on the functions'
 * names. Whirl's own fmi2.h stands in where there is no such header.
 */
#if !defined(FMI2_FUNCTION_PREFIX) && !defined(FMI2_OVERRIDE_FUNCTION_PREFIX) && !defined(DISABLE_PREFIX)
#define FMI2_FUNCTION_PREFIX MODEL_PREFIX
#endif

#if defined(__has_include) && !defined(WHIRL_OWN_HEADER)
#if !__has_include("fmi2Functions.h")
#define WHIRL_OWN_HEADER
#endif
#endif

#ifdef WHIRL_OWN_HEADER
#include "fmi2.h"
#else
#include "fmi2Functions.h"
#define NAMED(name) name
#define FMI(type, name) FMI2_Export type name
#endif

#include "plant.h"

/* The value references. */
enum {
    GRAVITY,
    UNBALANCE_SCALE,
    START_ANGLE,
    MAX_STEP,
    SPEED,
    FIRST_INPUT,
    ANGLE = FIRST_INPUT + INPUTS,
    FIRST_OUTPUT,
    VARIABLES = FIRST_OUTPUT + OUTPUTS
};

/* The shaft turns by at most so many radians in a step. */
#define MOST_TURN 0.2
#define MOST_STEPS 2e9
/* Below this share of the default step the stiffness of a massless part drowns in round-off. */
#define SHORTEST 1e-4

typedef enum { INSTANTIATED = 1, INITIALIZING = 2, RUNNING = 4, TERMINATED = 8, FAILED = 16 } Phase;

typedef struct {
    Phase phase;
    double values[ANGLE], slopes[ANGLE];
    double time;
    double owed_time, owed[INPUTS]; /* steps too short to take yet, and the integrals of their inputs */
    char warned[BEARINGS + 1];
    Motion motion;
} State;

typedef struct {
    State state;
    Equations equations;
    fmi2CallbackFunctions host;
    char name[];
} Unit;

static void say(const fmi2CallbackFunctions *host, const char *name, fmi2Status status, const char *message) {
    if (host->logger) {
        host->logger(host->componentEnvironment, name, status,
                     status == fmi2Warning ? "logStatusWarning" : "logStatusError", message);
    }
}

static fmi2Status fail(Unit *u, const char *message) {
    if (u) {
        u->state.phase = FAILED;
        say(&u->host, u->name, fmi2Error, message);
    }
    return fmi2Error;
}

#define REQUIRE(u, condition, message) \
    do { \
        if (!(u) || !(condition)) { \
            return fail(u, message); \
        } \
    } while (0)
#define REQUIRE_PHASE(u, phases, function) \
    REQUIRE(u, ((Unit *) (u))->state.phase & (phases), function " is not allowed in the unit's present state")

static void *allocate(const fmi2CallbackFunctions *host, size_t size) {
    return host->allocateMemory && host->freeMemory ? host->allocateMemory(1, size) : calloc(1, size);
}

static void release(const fmi2CallbackFunctions *host, void *memory) {
    (host->allocateMemory && host->freeMemory ? host->freeMemory : free)(memory);
}

static void begin(Unit *u) {
    const double *values = u->state.values;
    start(&u->state.motion, &u->equations, values[SPEED], values[START_ANGLE], values[GRAVITY]);
}

static int is_finite(const Motion *m) {
    return isfinite(dot(m->q, m->q));
}

FMI(const char *, fmi2GetTypesPlatform)(void) {
    return "default";
}

FMI(const char *, fmi2GetVersion)(void) {
    return "2.0";
}

/* Only warnings and errors are logged, and those always. */
FMI(fmi2Status, fmi2SetDebugLogging)(void *c, int on, size_t count, const char *const categories[]) {
    (void) on, (void) count, (void) categories;
    return c ? fmi2OK : fmi2Error;
}

FMI(fmi2Status, fmi2Reset)(void *c) {
    Unit *u = c;
    REQUIRE(u, 1, "");
    memset(&u->state, 0, sizeof u->state);
    u->state.phase = INSTANTIATED;
    u->state.values[UNBALANCE_SCALE] = 1;
    u->state.values[MAX_STEP] = DEFAULT_STEP;
    u->state.values[SPEED] = START_SPEED;
    u->equations.speed = u->equations.step = 0;
    return fmi2OK;
}

FMI(void *, fmi2Instantiate)(const char *name, fmi2Type type, const char *guid, const char *resources,
                             const fmi2CallbackFunctions *host, int visible, int logging) {
    (void) resources, (void) visible, (void) logging;
    if (!host || !name) {
        return NULL;
    }
    if (type != fmi2CoSimulation || !guid || strcmp(guid, GUID) != 0) {
        say(host, name, fmi2Error,
            type != fmi2CoSimulation ? "this unit is for co-simulation only" : "the GUID is that of another model");
        return NULL;
    }
    Unit *u = allocate(host, sizeof(Unit) + strlen(name) + 1);
    if (!u) {
        say(host, name, fmi2Error, "out of memory");
        return NULL;
    }
    /* The first edition of the standard makes the members constant, which forbids an assignment. */
    memcpy(&u->host, host, sizeof *host);
    strcpy(u->name, name);
    NAMED(fmi2Reset)(u);
    return u;
}

FMI(void, fmi2FreeInstance)(void *c) {
    if (c) {
        release(&((Unit *) c)->host, c);
    }
}

FMI(fmi2Status, fmi2SetupExperiment)(void *c, int has_tolerance, double tolerance, double from, int has_end, double to) {
    (void) has_tolerance, (void) tolerance, (void) has_end, (void) to;
    REQUIRE_PHASE(c, INSTANTIATED, "fmi2SetupExperiment");
    ((Unit *) c)->state.time = from;
    return fmi2OK;
}

FMI(fmi2Status, fmi2EnterInitializationMode)(void *c) {
    REQUIRE_PHASE(c, INSTANTIATED, "fmi2EnterInitializationMode");
    ((Unit *) c)->state.phase = INITIALIZING;
    return fmi2OK;
}

FMI(fmi2Status, fmi2ExitInitializationMode)(void *c) {
    Unit *u = c;
    REQUIRE_PHASE(u, INITIALIZING, "fmi2ExitInitializationMode");
    begin(u);
    REQUIRE(u, is_finite(&u->state.motion), "the rotor has no static deflection to start from at this speed");
    u->state.phase = RUNNING;
    return fmi2OK;
}

FMI(fmi2Status, fmi2Terminate)(void *c) {
    REQUIRE_PHASE(c, RUNNING | FAILED, "fmi2Terminate");
    ((Unit *) c)->state.phase = TERMINATED;
    return fmi2OK;
}

FMI(fmi2Status, fmi2GetReal)(void *c, const fmi2ValueReference references[], size_t count, double values[]) {
    Unit *u = c;
    REQUIRE(u, 1, "");
    if (u->state.phase & (INSTANTIATED | INITIALIZING)) {
        begin(u);
    }
    for (size_t i = 0; i < count; i++) {
        fmi2ValueReference r = references[i];
        REQUIRE(u, r < VARIABLES, "fmi2GetReal: there is no such variable");
        values[i] = r < ANGLE    ? u->state.values[r]
                    : r == ANGLE ? u->state.motion.angle
                                 : output(&u->state.motion, (int) r - FIRST_OUTPUT);
    }
    return fmi2OK;
}

FMI(fmi2Status, fmi2SetReal)(void *c, const fmi2ValueReference references[], size_t count, const double values[]) {
    Unit *u = c;
    REQUIRE_PHASE(u, INSTANTIATED | INITIALIZING | RUNNING, "fmi2SetReal");
    for (size_t i = 0; i < count; i++) {
        fmi2ValueReference r = references[i];
        REQUIRE(u, r < ANGLE, "fmi2SetReal: only a parameter or an input can be set");
        REQUIRE(u, r >= SPEED || u->state.phase != RUNNING, "fmi2SetReal: a parameter is fixed once the run has begun");
        REQUIRE(u, isfinite(values[i]), "fmi2SetReal: the value is not finite");
        REQUIRE(u, r != MAX_STEP || values[i] > 0, "fmi2SetReal: max_step must be positive");
        u->state.values[r] = values[i];
    }
    return fmi2OK;
}

FMI(fmi2Status, fmi2SetRealInputDerivatives)(void *c, const fmi2ValueReference references[], size_t count,
                                             const int orders[], const double values[]) {
    Unit *u = c;
    REQUIRE_PHASE(u, INSTANTIATED | INITIALIZING | RUNNING, "fmi2SetRealInputDerivatives");
    for (size_t i = 0; i < count; i++) {
        fmi2ValueReference r = references[i];
        REQUIRE(u, r >= SPEED && r < ANGLE, "fmi2SetRealInputDerivatives: the variable is not an input");
        REQUIRE(u, isfinite(values[i]), "fmi2SetRealInputDerivatives: the value is not finite");
        REQUIRE(u, orders[i] == 1 || values[i] == 0, "fmi2SetRealInputDerivatives: only the first order is supported");
        if (orders[i] == 1) {
            u->state.slopes[r] = values[i];
        }
    }
    return fmi2OK;
}

/* Warns, once for each cause, of a speed at which the model is in doubt. */
static fmi2Status check_speed(Unit *u, double speed) {
    fmi2Status status = fmi2OK;
    char message[320];
    for (int i = 0; i < BEARINGS; i++) {
        if (!u->state.warned[i] && (speed < bearings[i].from * (1 - 1e-9) || speed > bearings[i].to * (1 + 1e-9))) {
            snprintf(message, sizeof message,
                     "the coefficients of '%.100s' are known from %g to %g rad/s, and the speed is %g rad/s",
                     bearings[i].name, bearings[i].from, bearings[i].to, speed);
            u->state.warned[i] = 1;
            status = fmi2Warning;
            say(&u->host, u->name, status, message);
        }
    }
    if (!u->state.warned[BEARINGS] && fabs(speed) > TOP_SPEED * (1 + 1e-9)) {
        snprintf(message, sizeof message,
                 "the model holds up to %g rad/s, and the speed is %g rad/s; export it again with that --speed",
                 TOP_SPEED, speed);
        u->state.warned[BEARINGS] = 1;
        status = fmi2Warning;
        say(&u->host, u->name, status, message);
    }
    return status;
}

FMI(fmi2Status, fmi2DoStep)(void *c, double time, double interval, int is_final) {
    Unit *u = c;
    (void) is_final;
    REQUIRE_PHASE(u, RUNNING, "fmi2DoStep");
    REQUIRE(u, interval >= 0 && isfinite(interval), "fmi2DoStep: the step must be finite, and not negative");
    State *s = &u->state;
    Drive drive = {s->values[SPEED],           s->slopes[SPEED],        s->values[GRAVITY],
                   s->values[UNBALANCE_SCALE], s->values + FIRST_INPUT, s->slopes + FIRST_INPUT};
    double last_speed = drive.speed + drive.acceleration * interval, whole = s->owed_time + interval;
    fmi2Status before = check_speed(u, drive.speed), after = check_speed(u, last_speed);
    if (whole < SHORTEST * fmin(DEFAULT_STEP, s->values[MAX_STEP])) {
        for (int k = 0; k < INPUTS; k++) {
            s->owed[k] += drive.inputs[k] * interval;
        }
        s->owed_time = whole;
    } else {
        double rate = fmax(1 / s->values[MAX_STEP], fmax(fabs(drive.speed), fabs(last_speed)) / MOST_TURN);
        double steps = fmax(1, ceil(whole * rate - 1e-6));
        REQUIRE(u, steps <= MOST_STEPS, "fmi2DoStep: the step is too long for this speed and max_step");
        for (int k = 0; k < INPUTS; k++) {
            s->owed[k] -= drive.inputs[k] * s->owed_time;
        }
        add_inputs(s->owed, s->motion.angle, s->motion.impulse);
        memset(s->owed, 0, sizeof s->owed);
        s->owed_time = 0;
        run(&s->motion, &u->equations, &drive, whole, (long) steps);
        REQUIRE(u, is_finite(&s->motion), "fmi2DoStep: the motion has grown without bound");
    }
    memset(s->slopes, 0, sizeof s->slopes);
    s->time = time + interval;
    return before != fmi2OK ? before : after;
}

FMI(fmi2Status, fmi2GetFMUstate)(void *c, void **state) {
    Unit *u = c;
    REQUIRE(u, state, "fmi2GetFMUstate: the pointer is null");
    if (!*state) {
        *state = allocate(&u->host, sizeof(State));
    }
    REQUIRE(u, *state, "out of memory");
    memcpy(*state, &u->state, sizeof(State));
    return fmi2OK;
}

FMI(fmi2Status, fmi2SetFMUstate)(void *c, void *state) {
    REQUIRE(c, state, "fmi2SetFMUstate: the state is null");
    memcpy(&((Unit *) c)->state, state, sizeof(State));
    return fmi2OK;
}

FMI(fmi2Status, fmi2FreeFMUstate)(void *c, void **state) {
    REQUIRE(c, 1, "");
    if (state && *state) {
        release(&((Unit *) c)->host, *state);
        *state = NULL;
    }
    return fmi2OK;
}

FMI(fmi2Status, fmi2GetRealStatus)(void *c, fmi2StatusKind kind, double *value) {
    if (!c || kind != fmi2LastSuccessfulTime) {
        return fmi2Discard;
    }
    *value = ((Unit *) c)->state.time;
    return fmi2OK;
}

FMI(fmi2Status, fmi2GetBooleanStatus)(void *c, fmi2StatusKind kind, int *value) {
    if (!c || kind != fmi2Terminated) {
        return fmi2Discard;
    }
    *value = 0;
    return fmi2OK;
}

/* The rest must exist, but has nothing to act on or is a capability that modelDescription.xml does not claim. */

#define NO_STATUS(name, type) \
    FMI(fmi2Status, name)(void *c, fmi2StatusKind kind, type *value) { \
        (void) c, (void) kind, (void) value; \
        return fmi2Discard; \
    }
NO_STATUS(fmi2GetStatus, fmi2Status)
NO_STATUS(fmi2GetIntegerStatus, int)
NO_STATUS(fmi2GetStringStatus, const char *)

#define NO_VARIABLES(name, type) \
    FMI(fmi2Status, name)(void *c, const fmi2ValueReference references[], size_t count, type values[]) { \
        (void) references, (void) values; \
        return count == 0 ? fmi2OK : fail(c, #name ": all variables are real"); \
    }
NO_VARIABLES(fmi2GetInteger, int)
NO_VARIABLES(fmi2GetBoolean, int)
NO_VARIABLES(fmi2GetString, const char *)
NO_VARIABLES(fmi2SetInteger, const int)
NO_VARIABLES(fmi2SetBoolean, const int)
NO_VARIABLES(fmi2SetString, const char *const)

FMI(fmi2Status, fmi2SerializedFMUstateSize)(void *c, void *state, size_t *size) {
    (void) state, (void) size;
    return fail(c, "fmi2SerializedFMUstateSize is not supported");
}

FMI(fmi2Status, fmi2SerializeFMUstate)(void *c, void *state, char bytes[], size_t size) {
    (void) state, (void) bytes, (void) size;
    return fail(c, "fmi2SerializeFMUstate is not supported");
}

FMI(fmi2Status, fmi2DeSerializeFMUstate)(void *c, const char bytes[], size_t size, void **state) {
    (void) state, (void) bytes, (void) size;
    return fail(c, "fmi2DeSerializeFMUstate is not supported");
}

FMI(fmi2Status, fmi2GetDirectionalDerivative)(void *c, const fmi2ValueReference unknowns[], size_t unknown_count,
                                              const fmi2ValueReference knowns[], size_t known_count,
                                              const double seed[], double result[]) {
    (void) unknowns, (void) unknown_count, (void) knowns, (void) known_count, (void) seed, (void) result;
    return fail(c, "fmi2GetDirectionalDerivative is not supported");
}

FMI(fmi2Status, fmi2GetRealOutputDerivatives)(void *c, const fmi2ValueReference references[], size_t count,
                                              const int orders[], double values[]) {
    (void) references, (void) orders, (void) values;
    return count == 0 ? fmi2OK : fail(c, "fmi2GetRealOutputDerivatives is not supported");
}

FMI(fmi2Status, fmi2CancelStep)(void *c) {
    return fail(c, "fmi2CancelStep is not supported");
}
