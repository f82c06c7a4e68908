data {
  int m;
  vector[m] x;
  vector[m] exits;
}
parameters {
  real<lower=0> alpha;
  real<lower=0> lambda;
}
model {
  vector[m] log_base = log1p(lambda * x);
  alpha ~ gamma(0.5, 1);
  lambda ~ gamma(4, 8);
  target += m * log(alpha * lambda) + (alpha - 1) * sum(log_base) - dot_product(exits, expm1(alpha * log_base));
}
