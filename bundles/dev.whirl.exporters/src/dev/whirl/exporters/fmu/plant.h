/*
 * Steps (M q' + speed G q)' + C q' + K q = f through time. M may be singular, and so may K.
 *
 * The method is Radau IIA with three stages: of the fifth order, and L-stable. In the eigenvectors of its tableau the
 * stages fall apart into a real system and a conjugate pair, each (M + g C + g^2 K) w = p + g (f - K q), where g is the
 * step times the eigenvalue and p is the momentum at the start.
 */
#ifndef WHIRL_PLANT_H
#define WHIRL_PLANT_H

#include <math.h>
#include <string.h>

/* The matrices follow a changing speed in stairs of this share, and catch up once it has stood for so many steps. */
#define STAIR 5e-4
#define CALM_STEPS 16
#define TURN 6.283185307179586

typedef struct {
    double re, im;
} Complex;

static const double stage_time[3] = {0.15505102572168222, 0.6449489742783178, 1};

/* An eigenvalue, the shares of the stages' loads, and the share in the result. The second stands for its twin too. */
static const struct {
    Complex value, by_stage[3], weight;
} systems[2] = {
    {{0.27488882959567734, 0.0},
     {{0.8307958541471929, 0.0},
      {0.06514856719807106, 0.0},
      {0.10405557865473601, 0.0}},
     {5.029777857812418, 0.0}},
    {{0.16255558520216135, 0.18494932440714082},
     {{0.874500021483039, -0.4444474220544871},
      {0.2775277678443289, 0.5367850116502336},
      {-0.15202778932736802, -0.09233758959574662}},
     {-4.029777857812416, -1.473015110081593}},
};

typedef struct {
    double q[SIZE], v[SIZE];
    double impulse[SIZE]; /* what the next step adds to the momentum */
    double angle, speed;
    double stair; /* the speed of the matrices */
    int calm;
} Motion;

typedef struct {
    Complex lu[SIZE][SIZE]; /* with the reciprocals of the pivots */
    int swaps[SIZE];
} Factors;

/* What follows from a speed and a step. A step of zero marks it as empty. */
typedef struct {
    double speed, step;
    double matrix[3][SIZE][SIZE]; /* stiffness, damping, mass */
    Factors factors[2];
} Equations;

static Complex times(Complex a, Complex b) {
    Complex product = {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
    return product;
}

static double dot(const double *a, const double *b) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
        sum += a[i] * b[i];
    }
    return sum;
}

static void add_scaled(double factor, const double *x, double *y) {
    for (int i = 0; factor != 0 && i < SIZE; i++) {
        y[i] += factor * x[i];
    }
}

/* The coordinates come in pairs of x and y. Turned by a right angle, a symmetric matrix gives its skew counterpart. */
static double skew(const double *row, int j) {
    return j % 2 == 0 ? -row[j + 1] : row[j - 1];
}

/* Adds how far a bearing's coefficients are from those at rest. Each piece is a cubic through four even points. */
static void add_bearing(Equations *e, int bearing, double speed) {
    int piece = bearings[bearing].first_piece;
    while (piece < bearings[bearing].last_piece && speed > pieces[piece].to) {
        piece++;
    }
    double t = 3 * (speed - pieces[piece].from) / (pieces[piece].to - pieces[piece].from);
    double shares[4] = {-(t - 1) * (t - 2) * (t - 3) / 6, t * (t - 2) * (t - 3) / 2, -t * (t - 1) * (t - 3) / 2,
                        t * (t - 1) * (t - 2) / 6};
    for (int k = 0; k < 12; k++) {
        double change = 0;
        for (int point = 0; point < 4; point++) {
            change += shares[point] * pieces[piece].change[point][k];
        }
        for (int i = 0; i < SIZE; i++) {
            add_scaled(change * bearings[bearing].motion[k / 2 % 2][i], bearings[bearing].motion[k % 2],
                       e->matrix[k / 4][i]);
        }
    }
}

static void assemble(Equations *e, double speed) {
    /* A loss factor acts as the viscous damping that matches it for forward whirl in the first mode. */
    double per_loss = 1 / fmax(fabs(FIRST_FREQUENCY - fabs(speed)), 0.1 * FIRST_FREQUENCY);
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
            e->matrix[0][i][j] = stiffness[i][j] + speed * (skew(viscous[i], j) + per_loss * skew(loss[i], j));
            e->matrix[1][i][j] = damping[i][j] + speed * skew(polar_inertia[i], j) + per_loss * loss[i][j];
            e->matrix[2][i][j] = mass[i][j];
        }
    }
    for (int bearing = 0; bearing < BEARINGS; bearing++) {
        add_bearing(e, bearing, speed);
    }
    e->speed = speed;
    e->step = 0;
}

/* Factors k K + c C + m M, with row swaps. A singular matrix shows as a solution that is not finite. */
static void factor(Factors *f, const Equations *e, Complex k, Complex c, double m) {
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
            f->lu[i][j].re = k.re * e->matrix[0][i][j] + c.re * e->matrix[1][i][j] + m * e->matrix[2][i][j];
            f->lu[i][j].im = k.im * e->matrix[0][i][j] + c.im * e->matrix[1][i][j];
        }
    }
    for (int p = 0; p < SIZE; p++) {
        double largest = 0;
        f->swaps[p] = p;
        for (int i = p; i < SIZE; i++) {
            double square = f->lu[i][p].re * f->lu[i][p].re + f->lu[i][p].im * f->lu[i][p].im;
            if (square > largest) {
                largest = square;
                f->swaps[p] = i;
            }
        }
        for (int j = 0; j < SIZE; j++) {
            Complex kept = f->lu[p][j];
            f->lu[p][j] = f->lu[f->swaps[p]][j];
            f->lu[f->swaps[p]][j] = kept;
        }
        f->lu[p][p].re /= largest;
        f->lu[p][p].im /= -largest;
        for (int i = p + 1; i < SIZE; i++) {
            Complex share = times(f->lu[i][p], f->lu[p][p]);
            f->lu[i][p] = share;
            for (int j = p + 1; j < SIZE; j++) {
                Complex part = times(share, f->lu[p][j]);
                f->lu[i][j].re -= part.re;
                f->lu[i][j].im -= part.im;
            }
        }
    }
}

static Complex less_products(Complex sum, const Complex *row, const Complex *x, int from, int to) {
    for (int j = from; j < to; j++) {
        Complex part = times(row[j], x[j]);
        sum.re -= part.re;
        sum.im -= part.im;
    }
    return sum;
}

static void solve(const Factors *f, Complex *x) {
    for (int i = 0; i < SIZE; i++) {
        Complex swapped = x[f->swaps[i]];
        x[f->swaps[i]] = x[i];
        x[i] = less_products(swapped, f->lu[i], x, 0, i);
    }
    for (int i = SIZE - 1; i >= 0; i--) {
        x[i] = times(less_products(x[i], f->lu[i], x, i + 1, SIZE), f->lu[i][i]);
    }
}

/* Leaves of a vector only its component along the shaft's angle: all that one or two sectors sense or drive. */
static void along_angle(double *pair, double angle) {
    double along = pair[0] * cos(angle) + pair[1] * sin(angle);
    pair[0] = along * cos(angle);
    pair[1] = along * sin(angle);
}

/* Adds the load of the inputs, which come in pairs of x and y. */
static void add_inputs(const double *inputs, double angle, double *load) {
    for (int k = 0; k < INPUTS; k += 2) {
        double pair[2] = {inputs[k], inputs[k + 1]};
        if (input_spins[k]) {
            along_angle(pair, angle);
        }
        add_scaled(pair[0], input_load[k], load);
        add_scaled(pair[1], input_load[k + 1], load);
    }
}

/* The unbalance is driven by the second derivative of its position: (speed^2 - i acceleration) exp(i angle). */
static void add_unbalance(double squared, double acceleration, double angle, double *load) {
    add_scaled(squared * cos(angle) + acceleration * sin(angle), unbalance[0], load);
    add_scaled(acceleration * cos(angle) - squared * sin(angle), unbalance[1], load);
}

static double output(const Motion *m, int k) {
    if (!output_spins[k]) {
        return dot(output_reading[k], m->q);
    }
    int axis = output_spins[k] - 1;
    double pair[2] = {dot(output_reading[k - axis], m->q), dot(output_reading[k - axis + 1], m->q)};
    along_angle(pair, m->angle);
    return pair[axis];
}

/* At rest: in its sag if its supports hold it, and else undeflected. */
static void start(Motion *m, Equations *e, double speed, double angle, double gravity) {
    memset(m, 0, sizeof *m);
    m->speed = m->stair = speed;
    m->angle = angle - TURN * floor(angle / TURN);
    if (IS_HELD && gravity != 0) {
        Complex one = {1, 0}, zero = {0, 0}, sag[SIZE];
        assemble(e, speed);
        factor(&e->factors[0], e, one, zero, 0);
        for (int i = 0; i < SIZE; i++) {
            sag[i].re = gravity * weight[i];
            sag[i].im = 0;
        }
        solve(&e->factors[0], sag);
        for (int i = 0; i < SIZE; i++) {
            m->q[i] = sag[i].re;
        }
    }
}

/* Brings the equations to the speed of a step. The spin's angular momentum is kept across a stair. */
static void follow(Motion *m, Equations *e, double speed, double step) {
    if (speed != m->stair && (m->calm >= CALM_STEPS || fabs(speed - m->stair) > STAIR * fabs(speed))) {
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                m->impulse[i] -= (speed - m->stair) * skew(polar_inertia[i], j) * m->q[j];
            }
        }
        m->stair = speed;
    }
    /* A master's steps differ by the round-off of its clock. */
    if (e->speed != m->stair || fabs(e->step - step) > 1e-8 * step) {
        assemble(e, m->stair);
        for (int k = 0; k < 2; k++) {
            Complex g = {step * systems[k].value.re, step * systems[k].value.im};
            factor(&e->factors[k], e, times(g, g), g, 1);
        }
        e->step = step;
    }
}

/* One step, under the loads at its three stages. */
static void advance(Motion *m, const Equations *e, double loads[3][SIZE]) {
    double momentum[SIZE], spring[SIZE];
    for (int i = 0; i < SIZE; i++) {
        momentum[i] = dot(e->matrix[2][i], m->v) + m->impulse[i];
        spring[i] = dot(e->matrix[0][i], m->q);
    }
    memset(m->v, 0, sizeof m->v);
    memset(m->impulse, 0, sizeof m->impulse);
    for (int k = 0; k < 2; k++) {
        Complex g = {e->step * systems[k].value.re, e->step * systems[k].value.im}, w[SIZE];
        for (int i = 0; i < SIZE; i++) {
            Complex force = {-spring[i], 0};
            for (int stage = 0; stage < 3; stage++) {
                force.re += systems[k].by_stage[stage].re * loads[stage][i];
                force.im += systems[k].by_stage[stage].im * loads[stage][i];
            }
            w[i] = times(g, force);
            w[i].re += momentum[i];
        }
        solve(&e->factors[k], w);
        for (int i = 0; i < SIZE; i++) {
            Complex rate = times(systems[k].weight, w[i]);
            m->v[i] += rate.re;
            m->q[i] += times(g, rate).re;
        }
    }
}

/* What drives the rotor over an interval. The speed and the inputs are linear in time. */
typedef struct {
    double speed, acceleration, gravity, unbalance_scale;
    const double *inputs, *slopes;
} Drive;

static void run(Motion *m, Equations *e, const Drive *d, double interval, long steps) {
    double step = interval / (double) steps;
    /* A jump of the speed is an acceleration too, with all its impulse at once. */
    add_unbalance(0, d->unbalance_scale * (d->speed - m->speed), m->angle, m->impulse);
    if (d->speed != m->speed || d->acceleration != 0) {
        m->calm = 0;
    }
    for (long n = 0; n < steps; n++) {
        double loads[3][SIZE] = {{0}};
        for (int stage = 0; stage < 3; stage++) {
            double time = ((double) n + stage_time[stage]) * step, inputs[INPUTS];
            double speed = d->speed + d->acceleration * time, angle = m->angle + (d->speed + speed) / 2 * time;
            for (int k = 0; k < INPUTS; k++) {
                inputs[k] = d->inputs[k] + d->slopes[k] * time;
            }
            add_inputs(inputs, angle, loads[stage]);
            add_unbalance(d->unbalance_scale * speed * speed, d->unbalance_scale * d->acceleration, angle, loads[stage]);
            add_scaled(d->gravity, weight, loads[stage]);
        }
        follow(m, e, d->speed + d->acceleration * ((double) n + 0.5) * step, step);
        advance(m, e, loads);
        m->calm += d->acceleration == 0 && m->calm < CALM_STEPS;
    }
    m->speed = d->speed + d->acceleration * interval;
    m->angle += (d->speed + m->speed) / 2 * interval;
    m->angle -= TURN * floor(m->angle / TURN);
}

#endif
