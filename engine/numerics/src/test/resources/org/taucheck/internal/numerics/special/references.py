"""Writes references.txt, from mpmath and (for Weierstrass's functions) PARI/GP.

    python3 references.py > references.txt
    python3 references.py SEED COUNT > more.txt     # COUNT random cases for each function, and no others

A line is: name | arguments, apart by ';' | Taylor coefficients in the main argument. A number is a fraction, or two
fractions re:im.
"""
import random, signal, subprocess, sys
from fractions import Fraction
import mpmath
from mpmath import mp, mpc, mpf

BESSEL = ['besselj', 'bessely', 'besseli', 'besselk']
# Names | for each argument the values to combine, with ',' inside a list and '_' for an empty one | derivatives.
CHOSEN = [
    ('exp sin cos', '0 1/3 -7/2 1e-40 1000 2:-3 0:1e6 -1e5', 2),
    ('sin cos', '1e30 355', 0),
    ('log sqrt', '1 2 -3 1e-50 1e20 1.00000000000000000001 -1:1e-30 -1:-1e-30 0:-2 3:4', 2),
    ('arctan', '0 1/3 -7 1e-30 1e30 0:2 0:-2 0:1/2 1e-20:2 -1e-20:2 2:3', 0),
    ('arctan', '1/3 2:3', 3),
    ('power', '2 -8 1/3:-2 1e-20;1/3 -5/2 3 1:2 1000.1', 1),
    ('gamma', '1 7 1/2 -5/2 1e-30 -2.99999999999999999999 171.3 1e6 -1000.5 3:4 -7:1/9 1/2:300 -400:1', 3),
    ('erf', '0 1e-30 1/3 -3 9 0:5 0:30 3:4 -20:21', 2),
    ('erf', '-40 1e4', 0),
    ('airyai airybi', '0 1/3 -5/2 9 -12 30 100 -100 -1e4 3:4 -20:35 0:60 50:-80', 3),
    (' '.join(BESSEL), '0 1 -3 1/2 -1/3 2.000000000000000000000000000001 1:1;1/7 -2 25 0:3 -150 300:-20', 0),
    (' '.join(BESSEL), '0 5/3 40;1e-20 5/2 -3:1e-20 -3:-1e-20 70 1e5', 2),
    ('besselk bessely', '0 40;1e-20 5/2 70', 0),
    ('besselj besseli', '0 2 -1;0', 4),
    ('pcfd', '0 3 -1 -1/2 -7/3 1:2;0 4/3 -6 12 40 -40 0:25 20:21', 2),
    ('hyper', '_;_ 3/2 -7/3;1/3 -900 1e5 0:1e4', 2),
    ('hyper', '1/3 -4 2:1;3/2 -7/3;1/3 -40 500 -500 0:400 500:1e-70', 1),
    ('hyper', '1/3,1/5 1,1 1/2,3/2 -3,7/2;2 7/4;1/3 -1 9/10 -30 3/2 7 1/2:6/7 3/5:4/5 3:1e-20 1e6 0.9999999999', 0),
    ('hyper', '1/3,1/5 1,1;9/4 3;1 -1 5:1', 0),
    ('hyper', '1/3,1/5 1,1;2;4/5 -3 2', 5),
    ('hyper', '1/3,1/2,1 1,1,1;2,2 5/4,3/2;1/2 -1 1 3 -5:2', 0),
    ('hyper', '1/3;_;1/2 -3 3', 2),
    ('hyper', '1/3,2;3/2,5/7;-60 2:3', 1),
    ('hyper', '-5,1/3,2;_ -7;3', 1),
    ('qhyper', '_ 1/3 1/3,-5;1/7;1/2 -9/10 1/3:1/2;1/2 -4/5', 1),
    ('qhyper', '1/3;3,1/5;3/5;100', 2),
    ('qpochhammer', '1/3 -5 1000 2:1;1/2 -9/10 0.99 1/3:1/2 1e-30', 1),
    ('jtheta', '1 2 3 4;0 2/3 1:2 100;1/10 -1/2 4/5 1/3:1/2', 2),
    ('jtheta', '1 2 3 4;1/5 1e-20;0.99 1e-20 0.9:0.1 -0.9 -0.9:-0.1', 0),
    ('ellipk ellipe', '0 1e-30 1/3 -5 0.99999999999999999999 3 3:1e-20 3:-1e-20 -1e20 2:3', 0),
    ('ellipk ellipe', '0 1/5 4/5 -5 2:3', 4),
    ('sn cn dn', '1/3 -40 1:2;0 1 1/3 -5 3 0.999999 1:1', 2),
    ('sn cn dn', '0:3.1415926535;1e-5 1/2', 0),
    ('wp wzeta wsigma', '1/3 1e-20 17 2:-3;9/2 1 0 -2:1;1/2 3/2', 3),
    ('wp wzeta wsigma', '2.62205755429211981046;4;0', 1),
    ('wp wzeta wsigma', '1/3 5 1:2;12;8 -8', 2),
]
MAIN = {'hyper': 2, 'qhyper': 3, 'pcfd': 1, 'jtheta': 1, **{name: 1 for name in BESSEL}}
LISTS = {'hyper': 2, 'qhyper': 2}


def number(text):
    parts = [mpf(f.numerator) / f.denominator for f in map(Fraction, text.split(':'))]
    return mpc(*parts) if len(parts) == 2 else parts[0]


def weierstrass(name, arguments, order):
    z, g2, g3 = ('(%s)' % '+I*'.join('(%s)' % Fraction(p) for p in a.split(':')) for a in arguments)
    if arguments[1] == '12' and arguments[2] in ('8', '-8'):  # A degenerate curve, with one period infinite.
        c = number(arguments[2]) / 8
        k = mp.sqrt(3 * c)
        f = {'wp': lambda u: -c + (k / mp.sin(k * u))**2, 'wzeta': lambda u: c * u + k * mp.cot(k * u),
             'wsigma': lambda u: mp.exp(c * u * u / 2) * mp.sin(k * u) / k}[name]
        return mp.taylor(f, number(arguments[0]), order, chop=False)
    # At a real point PARI gives only the real part, so the point is lifted a little off the axis.
    script = 'default(realprecision,%d);E=ellinit([-%s/4.,-%s/4.]);h=10.^-%d;f=(u->ell%s(E,u+I*h^2));' % (
        4 * mp.dps, g2, g3, 3 * mp.dps // 4, 'wp' if name == 'wp' else name[1:])
    script = script.replace(';', '\n', 1) + (
        'for(k=0,%d,v=sum(j=0,k,(-1)^j*binomial(k,j)*f(%s+(k/2-j)*h))/h^k/k!;print(real(v)*1.);print(imag(v)*1.))' % (order, z))
    out = subprocess.run(['gp', '-q', '-f'], input=script, text=True, capture_output=True).stdout.replace(' ', '').split()
    real = not any(':' in a for a in arguments)
    return [mpc(out[2 * k].lower(), 0 if real else out[2 * k + 1].lower()) for k in range(order + 1)]


def series(name, arguments, order):
    if name[0] == 'w':
        return weierstrass(name, arguments, order)
    values = [[number(x) for x in a.split(',') if x != '_'] if i < LISTS.get(name, 0) else number(a)
              for i, a in enumerate(arguments)]
    if name in ('sn', 'cn', 'dn'):
        function = lambda u, m: mp.ellipfun(name, u, m=m)
    elif name == 'jtheta':
        function = mp.extradps(130)(lambda j, z, q: mp.jtheta(int(j), z, q))  # It cancels near q = 1.
    elif name == 'qpochhammer':
        function = lambda a, q: mp.qp(a, q, maxterms=10**6)
    elif name == 'qhyper':
        function = lambda *all: mp.qhyper(*all, maxterms=10**6)
    else:
        function = getattr(mp, {'arctan': 'atan'}.get(name, name))
    main = MAIN.get(name, 0)
    at = lambda x: function(*values[:main], x, *values[main + 1:])
    if order == 0:
        return [at(values[main])]
    # One-sided differences along the real axis, which stay on a cut. The error is about the step.
    step = mpf(2)**-330 * min(1, abs(values[main]) or 1)
    with mp.extraprec(order * (330 + max(0, -mp.mag(values[main] or 1)))):
        row = [at(values[main] + j * step) for j in range(order + 1)]
        return [sum((-1)**(k - j) * mp.binomial(k, j) * row[j] for j in range(k + 1)) / step**k / mp.factorial(k)
                for k in range(order + 1)]


def write(name, arguments, order):
    values = series(name, arguments, order)
    if not all(map(mp.isfinite, values)):
        raise ValueError('infinite')
    text = [mpmath.nstr(mp.re(x), 64) + (':' + mpmath.nstr(mp.im(x), 64) if mp.im(x) else '') for x in values]
    print(name, ';'.join(arguments), ' '.join(text), sep='|', flush=True)


def combinations(choices):
    return [[x] + rest for x in choices[0].split() for rest in combinations(choices[1:])] if choices else [[]]


def draw(size, complex_too=True):
    real = lambda: '%d/%d' % (random.choice([-1, 1]) * random.randint(1, max(1, int(size * 1021))), random.choice([1024, 1021]))
    return real() + ':' + real() if complex_too and random.random() < 0.4 else real()


def random_cases():
    wide = lambda: draw(10**random.uniform(-1, 2.7))
    order = lambda: random.choice([str(random.randint(-6, 12)), draw(3), draw(30)])
    some = lambda n: ','.join(draw(4) for _ in range(n)) or '_'
    for name in 'exp log sqrt sin arctan gamma erf airyai airybi ellipk ellipe'.split():
        yield name, [wide()]
    for name in BESSEL + ['pcfd']:
        yield name, [order(), wide()]
    yield 'power', [wide(), draw(5)]
    for p, q in (0, 1), (1, 1), (2, 1), (1, 2), (3, 2):
        yield 'hyper', [some(p), some(q), draw(random.choice([1, 3, 30])) if p > q else wide()]
    yield 'qhyper', [some(2), some(random.randint(1, 2)), draw(0.68), draw(0.65)]
    yield 'qpochhammer', [draw(9), draw(0.68)]
    yield 'jtheta', [str(random.randint(1, 4)), draw(4), random.choice([draw(0.68), draw(0.97, False)])]
    for name in 'sn', 'cn', 'dn':
        yield name, [draw(9), draw(random.choice([1, 9]))]
    for name in 'wp', 'wzeta', 'wsigma':
        yield name, [draw(9), draw(9), draw(9)]


def too_slow(*_):
    raise TimeoutError()


mp.dps = 130
if len(sys.argv) > 1:
    random.seed(int(sys.argv[1]))
    cases = [(name, arguments, 0) for _ in range(int(sys.argv[2])) for name, arguments in random_cases()]
else:
    cases = [(name, arguments, order) for names, choices, order in CHOSEN for name in names.split()
             for arguments in combinations(choices.split(';'))]
signal.signal(signal.SIGVTALRM, too_slow)
for case in cases:
    signal.setitimer(signal.ITIMER_VIRTUAL, 4)
    try:
        write(*case)
    except (TimeoutError, ArithmeticError, ValueError, mpmath.libmp.NoConvergence) as failure:
        print('no reference for', case, repr(failure)[:80], file=sys.stderr)
