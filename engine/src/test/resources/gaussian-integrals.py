"""Prints gaussian-integrals.csv: the paper's integrals by mpmath's adaptive quadrature, at 30 digits."""
from mpmath import atanh, erfinv, mp, mpf, npdf, nstr, quad, sech, sqrt, tanh

mp.dps = 30


def average(function, drive, variance):
    if variance == 0:
        return function(drive)
    width = sqrt(variance)
    turn = [(step - drive) / width for step in (-8, -2, 0, 2, 8)]
    points = sorted({-12, -4, 0, 4, 12, *[x for x in turn if abs(x) < 12]})
    return quad(lambda x: function(drive + width * x) * npdf(x), points)


print("variance,mean,drive,gain")
for variance in map(mpf, "0 1e-6 0.01 0.24 0.26 1 4 25 100".split()):
    for mean in map(mpf, "0 0.3 -0.7 0.95 0.999 -0.999".split()):
        drive = max(atanh(mean), sqrt(2 * variance) * erfinv(mean), key=abs)
        while abs(excess := average(tanh, drive, variance) - mean) > 1e-24:
            drive -= excess / average(lambda h: sech(h) ** 2, drive, variance)
        gain = average(lambda h: sech(h) ** 2, drive, variance)
        print(",".join(nstr(value, 17) for value in (variance, mean, drive, gain)))
