import type { Motif } from './illustration';

export interface SampleProject {
  readonly name: string;
  readonly description: string;
  readonly cost: string;
  readonly category: string;
  readonly place: Place;
  readonly motif: Motif;
}

/** The made-up town's neighbourhoods, with each one's part of its voters. */
export const PLACES = { 'Old Town': 0.45, Riverside: 0.25, Hillcrest: 0.18, 'Mill End': 0.12 };
export type Place = keyof typeof PLACES;

const GREEN = 'Parks and nature';
const STREETS = 'Streets and cycling';
const PLAY = 'Sport and play';
const CULTURE = 'Culture and community';
export const CATEGORIES = [GREEN, STREETS, PLAY, CULTURE];

type Row = [name: string, cost: number, category: string, Place, Motif, description: string];

const projects = (rows: readonly Row[]): SampleProject[] =>
  rows.map(([name, cost, category, place, motif, description]) => {
    return { name, cost: String(cost), category, place, motif, description };
  });

// prettier-ignore
export const LAST_YEAR = projects([
  ['Shade trees on Market Square', 60000, GREEN, 'Old Town', 'TreeDeciduous', 'Twelve lime trees with benches around them, so that the square can be used in summer.'],
  ['A new stage for the bandstand', 70000, CULTURE, 'Old Town', 'Music', 'A roof, lighting and a step-free stage for concerts and school plays.'],
  ['Light up the town wall', 65000, CULTURE, 'Old Town', 'Castle', 'Low, warm lighting along the wall walk, switched off at midnight.'],
  ['Drinking fountains in the centre', 15000, STREETS, 'Old Town', 'GlassWater', 'Three fountains with a bottle tap and a bowl for dogs.'],
  ['Riverside playground', 45000, PLAY, 'Riverside', 'FerrisWheel', 'Swings, a climbing boat and a sand table that a wheelchair fits under.'],
  ['A jetty for canoes', 30000, PLAY, 'Riverside', 'Sailboat', 'A floating jetty and a rack for twenty boats, open to everyone.'],
  ['Safe crossing at Hillcrest School', 28000, STREETS, 'Hillcrest', 'Footprints', 'A raised crossing and wider pavements at the school gate.'],
  ['Community orchard', 9000, GREEN, 'Hillcrest', 'Apple', 'Thirty apple, pear and plum trees on the empty field by the water tower.'],
  ['Repair workshop in the old mill', 18000, CULTURE, 'Mill End', 'Wrench', 'Tools, benches and a weekly evening to mend bicycles, toasters and trousers.'],
  ['Floodlights for the football pitch', 55000, PLAY, 'Mill End', 'Goal', 'Four masts, so that the youth teams can train in winter.'],
]);

// prettier-ignore
export const TOWN_WIDE = projects([
  ['Wildflower verges', 12000, GREEN, 'Hillcrest', 'Flower2', 'Sow four kilometres of roadside with native flowers, and mow them only twice a year.'],
  ['Covered cycle parking at the station', 48000, STREETS, 'Old Town', 'Bike', 'A hundred dry, lit spaces beside the platform, with a pump and a repair stand.'],
  ['Open-air cinema', 22000, CULTURE, 'Riverside', 'Clapperboard', 'A screen and a projector for free films on the river meadow every Friday in summer.'],
  ['Benches on the way to the clinic', 9000, STREETS, 'Hillcrest', 'Armchair', 'A bench with armrests every hundred metres up the hill.'],
  ['A library bus', 85000, CULTURE, 'Mill End', 'BookOpen', 'An electric van that brings books, and help with forms, to each neighbourhood once a week.'],
  ['River swimming steps', 70000, PLAY, 'Riverside', 'Waves', 'Wide steps, a shower and changing huts at the old ferry landing.'],
  ['Lights along the mill path', 36000, STREETS, 'Mill End', 'Lightbulb', 'Lamps that brighten as someone passes, for a safe walk home from the bus.'],
  ['Allotments behind the church', 27000, GREEN, 'Old Town', 'Carrot', 'Forty small plots with a shared shed, for people who have no garden.'],
]);

// prettier-ignore
export const YOUTH_FUND = projects([
  ['Rehearsal room for bands', 18000, CULTURE, 'Mill End', 'Guitar', 'A soundproof room with drums and amplifiers, free for anyone under 25.'],
  ['Beach volleyball court', 14000, PLAY, 'Riverside', 'Volleyball', 'Sand, a net and evening lighting beside the playground.'],
  ['A legal wall for street art', 4000, CULTURE, 'Old Town', 'Palette', 'The railway underpass, primed each spring, with two workshops a year.'],
  ['Outdoor gym', 16000, PLAY, 'Hillcrest', 'Dumbbell', 'Bars, rings and a climbing boulder at the top of the park.'],
]);

// prettier-ignore
export const MEADOW = projects([
  ['A pond with a bird hide', 30000, GREEN, 'Riverside', 'Bird', 'A shallow pond with reeds, a boardwalk and a place to watch from.'],
  ['A picnic grove', 20000, GREEN, 'Riverside', 'Trees', 'Young oaks, long tables and two public barbecues.'],
  ['A dog run', 15000, PLAY, 'Riverside', 'Dog', 'A fenced hectare with water and shade, where dogs can be off the lead.'],
]);

// prettier-ignore
export const NEXT_YEAR = projects([
  ['Shelters at every bus stop', 52000, STREETS, 'Mill End', 'Bus', 'Nine stops still have nowhere to sit or to keep out of the rain.'],
  ['Nesting boxes for swifts', 3000, GREEN, 'Old Town', 'Bird', 'Sixty boxes under the eaves of public buildings.'],
  ['Chess tables in the park', 6000, PLAY, 'Hillcrest', 'Crown', 'Four stone tables, with pieces to borrow from the kiosk.'],
  ['A shared kitchen for the community hall', 34000, CULTURE, 'Riverside', 'CookingPot', 'For cooking classes, the lunch club and family celebrations.'],
]);
