/** Exponentials and logarithms by the Vector API. It is used only once that module has been added. */
module io.lifetest.numerics.vector {
    requires io.lifetest.numerics;
    requires static jdk.incubator.vector;

    provides io.lifetest.numerics.lanes.Lanes with
            io.lifetest.numerics.vector.VectorLanes;
}
