// Weibull regression on centred and scaled columns, under Lifetest's default priors.
data {
  int n;
  int p;
  matrix[n, p] x;
  vector[n] log_time;
  int<lower=0, upper=1> failed[n];
  // The likelihood is also a Poisson regression's, for which Stan has a gradient written by hand.
  int<lower=0, upper=1> as_poisson;
}
transformed data {
  vector[n] status = to_vector(failed);
  real failures = sum(status);
  vector[n] y = log_time - dot_product(status, log_time) / failures;
  matrix[n, p + 1] columns = append_col(y, x);
}
parameters {
  real log_shape;
  real centre;
  vector[p] beta;
}
model {
  real shape = exp(log_shape);
  log_shape ~ normal(0, 2);
  centre ~ normal(0, 3);
  beta ~ normal(0, 5);
  target += failures * log_shape;
  if (as_poisson) {
    target += poisson_log_glm_lpmf(failed | columns, -shape * centre, shape * append_row(1, -beta));
  } else {
    vector[n] z = shape * (y - centre) - x * (shape * beta);
    target += dot_product(status, z) - sum(exp(z));
  }
}
