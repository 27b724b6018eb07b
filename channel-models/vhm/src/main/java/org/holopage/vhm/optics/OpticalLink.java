package org.holopage.vhm.optics;

import org.holopage.api.channel.Link;
import org.holopage.api.channel.RegionMap;
import org.holopage.api.data.Bits;
import org.holopage.api.data.Precision;
import org.holopage.api.data.RandomStream;
import org.holopage.api.data.SoftWord;
import org.holopage.vhm.readout.PageReader;
import org.holopage.vhm.readout.Pilots;

/** Puts the pilots on a page, takes its picture, and reads that. */
final class OpticalLink implements Link {
    private final Pilots pilots;
    private final CameraNoise noise;
    private final Camera camera;
    private final PageReader reader;
    private final Bits page;
    private final SoftWord image;
    private RandomStream random = new RandomStream(0);

    OpticalLink(Optics optics, CameraNoise noise, Pilots pilots, int taps) {
        this.pilots = pilots;
        this.noise = noise;
        camera = new Camera(optics);
        reader = new PageReader(pilots, taps);
        page = new Bits(optics.width * optics.height);
        image = new SoftWord(page.length(), Precision.FLOAT);
    }

    @Override
    public void restart(RandomStream stream) {
        random = stream;
    }

    @Override
    public void transmit(Bits sent, RegionMap regions, SoftWord received) {
        sent.copyTo(0, page, 0, page.length());
        pilots.writeTo(page);
        camera.capture(page, noise, random, image.floats());
        reader.read(image.floats(), image.floats());
        image.copyTo(0, received, 0, page.length());
    }
}
