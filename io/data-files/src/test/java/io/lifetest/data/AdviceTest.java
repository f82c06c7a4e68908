package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lifetest.api.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows each piece of a refusal's advice in turn. Each expected value is what the file then says. */
class AdviceTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            hours,cracked¶3,1¶5,0                              => 3 5+ / 3+ 5 / 3 5
            hours,Owner's mark¶3,yes¶5,no                      => 3 5+ / 3+ 5 / 3 5
            hours,cracked¶3,0¶5,0                              => 3+ 5+ / 3 5 / 3 5
            hours,outcome¶1,0¶2,1¶3,2¶4,3¶5,4                  => 1+ 2 3 4 5 / 1 2+ 3 4 5 / 1 2 3+ 4 5 / 1 2 3 4+ 5 / 1 2 3 4 5+ / 1 2 3 4 5
            hours,fate¶3,Failed¶5,upgraded                     => 3 5+ / 3 5
            failures,withdrawn¶3,4¶5,6 --column time=failures  => 3 3+*4 5 5+*6 / 4+ 3 6+ 5 / 3 5
            age,rfstime,status¶61,3,1¶72,5,0                   => 61 72+ / 3 5+
            installed,returned,retest¶2024-01-13,2024-01-20,fail¶2024-01-13,2024-01-21,pass => 7 8+ / 7 8
            hours,status¶1,F¶2,S¶4,                            => 1 2+ 4 / 1 2+ 4+
            hours,status¶1,1¶2,0¶4,                            => 1 2+ 4 / 1 2+ 4+
            hours,status¶1,F¶2,S¶3,Lost¶4,Retired              => 1 2+ 3+ 4+ / 1 2 3 4
            hours,seen¶3,not working¶5,working                 => 3 5+ / 3 5
            start,end,failures,at risk¶0,3,2,20¶3,5,5,18 --column count=failures => 0-3*2 3-5*5 5+*13 / 0-3*2 3-5*5
            hours,status¶1,F¶2,F¶4,NA                          => 1 2 4 / 1 2 4+
            hours,burn-in¶3,Fail¶5,Pass                        => 3 5+ / 3 5
            hours,seen¶3,no leak¶5,leak                        => 3+ 5 / 3 5+ / 3 5
            hours,failure code¶1,11¶2,0¶3,23                   => 1 2+ 3 / 1 2 3
            hours,status,Anzahl¶1,F,3¶2,S,170¶3,F,2            => 1*3 2+*170 3*2 / 1 2+ 3
            months,claims¶1,3¶2,11¶3,2                         => 1*3 2*11 3*2 / 1 2 3
            hours,qty,failed¶1,77,0¶2,77,1¶3,76,1              => 1+*77 2*77 3*76 / 1-2 2-3 3+*75 / 1+ 2 3
            hours,status,hours at install¶3,1,1¶5,0,2          => 3@1 5+@2 / 3 5+
            installed,last inspected,found failed¶2024-01-13,2024-01-15,2024-01-20¶2024-01-13,2024-01-23, --as-of 2024-03-01 => 2-7 10+ / 7 10+ / 7 48+
            installed,failure date,warranty end¶2024-01-13,2024-01-20,2024-02-12¶2024-01-13,,2024-02-12 --as-of 2024-03-01 => 7 30+ / 7 48+
            month,shipped,1,2¶2025-01,100,3,8¶2025-02,40,2,2 --layout warranty(returns=cumulative) => 0-1*5 1-2*5 1+*38 2+*92 / 0-1*5 1-2*5 2+*130
            hours,Censor¶3,1¶5,0                               => 3 5+ / 3+ 5 / 3 5
            hours,failures¶3,1¶5,0                             => 3 5+ / 3+ 5 / 3 / 3 5
            hours,remark¶3,crack¶4,leak¶5,no failure¶6,Test stopped => 3 4 5+ 6+ / 3 4 5 6
            hours,finding¶3,crack¶5,OK                         => 3 5+ / 3 5
            hours,failure mode¶3,crack¶4,leak¶5,               => 3 4 5+ / 3 4 5
            hours,defect¶3,crack¶5,none                        => 3 5+ / 3 5
            hours,note¶3,failed¶5,                             => 3 5+ / 3 5
            hours,sign¶3,¶5,+                                  => 3+ 5 / 3 5+ / 3 5
            hours,outcome¶3,A¶5,B                              => 3+ 5 / 3 5+ / 3 5
            hours,Befund¶3,Bruch¶5,Durchläufer¶5,Durchläufer   => 3 5+ 5+ / 3 5 5
            hours,failure date¶3,2024-01-13¶5,                 => 3 5+ / 3 5
            hours,status¶3,cracked¶5,fine                      => 3+ 5 / 3 5+ / 3 5
            hours,status,weight¶3,1,0.5¶5,0,12                 => 3*0.5 5+*12 / 3 5+
            hours,status,n¶3,1,2¶5,0,4                         => 3*2 5+*4 / 3 5+
            hours,status,number of pumps¶3,1,2¶5,0,4           => 3*2 5+*4 / 3 5+
            hours,status,cuont¶3,1,2¶5,0,4                     => 3*2 5+*4 / 3 5+
            hours,status,Stück¶3,1,1¶4,1,1¶5,0,40              => 3 4 5+*40 / 3 4 5+
            lower,upper,cracks¶0,3,5¶3,6,2¶6,,9                => 0-3*5 3-6*2 6+*9 / 0-3 3-6 6+
            hours,units,failed¶3,9,1¶5,8,0                     => 3*9 5+*8 / 0-3 5+*8 / 3 5+
            failure time,suspensions¶3,4¶5,0                   => 3 3+*4 5 / 4+ 3 0+ 5 / 3 5
            start,stop,event¶0,3,1¶2,5,1¶1,6,0                 => 0-3 2-5 6+ / 3 5@2 6+@1 / 3 5 6+
            time,status,age at entry¶3,1,1¶5,0,2               => 3@1 5+@2 / 3 5+
            age,os_months,status¶61,3,1¶72,5,0                 => 61 72+ / 3 5+
            age,start date,failure date¶61,2024-01-13,2024-01-20 => 61 / 7
            start date,end date¶2024-01-13,2024-01-20¶2024-01-13,2024-03-01¶2024-01-13,2024-03-01 => 7 48+ 48+ / 7 48 48
            installed,last seen¶2024-01-13,2024-01-20          => 7 / 7+
            installed,failure date,taken off¶2024-01-13,2024-01-20,¶2024-01-13,,2024-01-23 --as-of 2024-03-01 => 7 10+ / 7 48+
            installed,first reading,failure date¶2024-01-13,2024-01-20,2024-03-01 => 48@7 / 48
            hours,mode¶3,seal¶5, --causes mode                 => 3 5+
            hours,mode¶3,seal¶5,fine¶5,fine --causes mode      => 3 5+ 5+ / 3 5 5
            hours,mode¶3,seal¶5,running gear --causes mode     => 3 5+ / 3 5
            month,shipped,1,2¶2025-01,100,3,5¶2025-02,40,2,0 --layout warranty => 0-1*5 1-2*5 1+*38 2+*92 / 0-1*5 1-2*5 2+*130
            month,shipped,1,2,3¶2024-12,9,0,0,0¶2025-01,100,3,5,1¶2025-03,40,2,0,0 --layout warranty => 0-1*5 1-2*5 2-3 1+*38 3+*100 / 0-1*5 1-2*5 2-3 3+*138
            month,shipped,1,2¶2025-01,100,3,5¶2025-02,40,2,0 --layout warranty(ages=exact) => 1*5 2*5 1+*38 2+*92 / 1*5 2*5 2+*130
            month,shipped,Feb,Mar,Apr¶Jan,100,3,5,0¶Feb,40,0,2,0 --layout warranty => 0-1*5 1-2*5 1+*38 2+*92 / 0-1*5 1-2*5 2+*38 3+*92
            Cumulative returns¶month,shipped,1,2¶2025-01,100,3,8¶2025-02,40,2, --layout warranty => 0-1*5 1-2*5 1+*38 2+*92 / 0-1*5 1-2*8 1+*38 2+*89
            month,shipped,1,2,3,4,5,6¶Jan,50,1,1,1,1,1,2¶Feb,50,1,1,1,1,1,2 --layout warranty => 0-1*2 5-6*2 6+*96 / 0-1*2 1-2*2 2-3*2 3-4*2 4-5*2 5-6*4 6+*86
            """)
    void eachPieceOfAdviceLeadsToItsReading(String file, String readings) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> Reading.of(file));
        assertThat(refusal).isNotNull();
        assertThat(refusal.text().remedies().stream().map(options -> Reading.units(Reading.of(file, options))))
                .as(refusal.getMessage())
                .containsExactly(readings.split(" / ", -1));
    }
}
