import org.flange.field.*;
import org.flange.fields.*;
import org.flange.presentation.*;
import org.flange.presentation.io.*;
import org.flange.algorithms.*;
import org.flange.local.*;
import org.flange.plot.*;
import org.apache.commons.numbers.fraction.BigFraction;
