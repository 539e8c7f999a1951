exports.rate = 1 - Math.cos(1e-9);
