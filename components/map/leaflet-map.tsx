import L from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { creditAsHtml } from './map-credit';
import './map.css';
import type { MapPin, PinMapProps } from './types';

// Leaflet reads strings as HTML, so people's text goes in through elements.
function element<Tag extends 'a' | 'div' | 'strong'>(
  tag: Tag,
  text = '',
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.textContent = text;
  return created;
}

function popupFor({ label, note, href }: MapPin): HTMLElement {
  const title = href
    ? Object.assign(element('a', label), { href, className: 'link' })
    : element('strong', label);
  const popup = element('div');
  popup.append(title, element('div', note));
  return popup;
}

function markerFor(pin: MapPin, interactive: boolean): L.Marker {
  const size = pin.muted ? 18 : 26;
  const marker = L.marker([pin.latitude, pin.longitude], {
    icon: L.divIcon({
      className: `pin-map-pin ${pin.muted ? 'muted' : ''}`,
      iconSize: [size, size],
    }),
    title: pin.label,
    zIndexOffset: pin.muted ? 0 : 1000,
    // Pins overlap and can number hundreds; the list beside the map is the keyboard's way in.
    keyboard: false,
    interactive,
  });
  return interactive ? marker.bindPopup(() => popupFor(pin), { closeButton: false }) : marker;
}

export default function LeafletMap({ label, pins, tiles, centre, onPick }: PinMapProps): ReactNode {
  const t = useTranslations('common.map');
  const container = useRef<HTMLDivElement>(null);
  const map = useRef<L.Map>(null);
  const isPicker = Boolean(onPick);

  const pick = useEffectEvent((place: L.LatLng) => {
    const { lat, lng } = place.wrap();
    onPick?.({ latitude: Number(lat.toFixed(6)), longitude: Number(lng.toFixed(6)) });
  });

  const create = useEffectEvent((node: HTMLElement): L.Map => {
    const created = L.map(node, {
      zoomControl: false,
      scrollWheelZoom: false,
      maxZoom: 19,
      fadeAnimation: false,
    });
    created.setView(centre ? [centre.latitude, centre.longitude] : [30, 0], centre ? 13 : 2);
    created.attributionControl.setPrefix(false);
    L.control.zoom({ zoomInTitle: t('zoomIn'), zoomOutTitle: t('zoomOut') }).addTo(created);
    L.control.scale({ imperial: false }).addTo(created);
    if (tiles) {
      const attribution = creditAsHtml(tiles.attribution);
      L.tileLayer(tiles.url, { attribution, maxZoom: 19, referrerPolicy: 'origin' }).addTo(created);
    }
    created.on('click', (event) => pick(event.latlng));
    created.on('keypress', ({ originalEvent }) => {
      if (originalEvent.key === 'Enter' && originalEvent.target === node) pick(created.getCenter());
    });
    return created;
  });

  useEffect(() => {
    if (!container.current) return;
    const created = (map.current = create(container.current));
    return () => void created.remove();
  }, []);

  const framed = useRef(false);
  useEffect(() => {
    if (!map.current) return;
    const layer = L.featureGroup(pins.map((pin) => markerFor(pin, !isPicker))).addTo(map.current);
    // A picker stays where the user has moved it.
    if (pins.length > 0 && !(isPicker && framed.current)) {
      map.current.fitBounds(layer.getBounds(), { padding: [40, 40], maxZoom: 16, animate: false });
    }
    framed.current = true;
    return () => void layer.remove();
  }, [pins, isPicker]);

  return (
    <div
      ref={container}
      role="group"
      aria-label={label}
      className={`pin-map ${isPicker ? 'picker' : ''}`}
    />
  );
}
