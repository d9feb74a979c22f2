export interface Position {
  latitude: number;
  longitude: number;
}

export interface MapPin extends Position {
  id: string;
  label: string;
  /** A second line in the pin's popup. */
  note?: string;
  href?: string;
  /** Drawn small and hollow, as for a project that was not funded. */
  muted?: boolean;
}

export interface MapTiles {
  url: string;
  attribution: string;
}

export interface PinMapProps {
  label: string;
  pins: readonly MapPin[];
  /** With none, the pins stand on a plain ground and nothing is fetched from outside. */
  tiles: MapTiles | null;
  /** Where to look while there are no pins. */
  centre?: Position | null;
  /** Makes the map a picker: a click, or Enter for the middle of the map, chooses a place. */
  onPick?: (position: Position) => void;
  className?: string;
}
