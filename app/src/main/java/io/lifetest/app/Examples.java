package io.lifetest.app;

/** What each command's help ends with. */
final class Examples {
    private static final String ALL = """
            fit examples/pumps.csv --model fwd
            fit examples/software-type1.csv --model moee --scheme 'type-1(n=16, T=7)'
            fit examples/motors.csv --model lognormal --effect 'life ~ arrhenius(celsius)'
            fit examples/gearboxes.csv --model weibull --causes cause
            fit examples/pumps.csv --model fwd --method bayes --prior 'alpha=gamma(1, 1)'
            compare examples/components.csv
            compare examples/fans.csv --model weibull --model lognormal --curve
            predict examples/pumps.csv --model fwd
            predict examples/fans.csv --model weibull --target 'failures(within=2000)'
            predict examples/pumps.csv --model fwd --method bayes --target 'order(n=5)'
            study examples/studies/quick.toml --out table.tex --out rows.csv
            plan --model weibull --params shape=2,scale=100 --scheme 'type-2(n=30, m=12)'
            plan --model fwd --pilot examples/pumps.csv --n 20 --m 8 --max-duration 1
            plan --model weibull --params shape=2,scale=100 --quantity 'quantile(0.1)' --precision 0.2
            plan --model lognormal --pilot examples/motors.csv --effect 'life ~ arrhenius(celsius)' \
            --use celsius=130 --highest celsius=220 --n 60 --duration 5000 --criterion 'quantile(0.1)'
            demonstrate --reliability 0.9 --confidence 0.9
            demonstrate --reliability 0.95 --confidence 0.9 --at 1000 --units 30 --model 'weibull(shape=2)'
            paper examples/papers/typed.toml --into typed
            dist --model weibull --params shape=2,scale=100 --at 50,100 --quantile 0.1,0.5
            sample --model fwd --params alpha=2,lambda=1 --scheme 'progressive-2(R=[15, 0^9])' --seed 1
            censor examples/components.csv --scheme 'progressive-2(R=[5, 0^14])' --seed 1
            list
            check --model 'cdf: (1 - exp(-b*x))^a'
            new-plugin my-family
            new-plugin my-method --kind estimator
            engine < requests.jsonl
            """;

    private Examples() {}

    static String[] of(String command) {
        return ALL.lines()
                .filter(line -> (line + " ").startsWith(command + " "))
                .map(line -> "  lifetest " + line)
                .toArray(String[]::new);
    }
}
