// Made-up members for any story to use. Their pictures are in stories/pictures.
export const amara = {
  id: 'amara',
  name: 'Amara Okafor',
  avatar: 'pictures/amara.svg',
  headline: 'Cartographer at Northlight',
  location: 'Lisbon',
  bio: 'I draw walking maps of coastlines, and restore old sea charts at weekends.',
  links: [{ label: 'Field notes', url: '#field-notes' }],
  stats: [
    { label: 'Maps', value: 128 },
    { label: 'Followers', value: 18420 },
    { label: 'Following', value: 312 },
  ],
};

export const tomas = {
  id: 'tomas',
  name: 'Tomás Herrera',
  avatar: 'pictures/tomas.svg',
  headline: 'Mountain guide',
  location: 'Granada',
};

export const mei = {
  id: 'mei',
  name: 'Mei Tanaka',
  avatar: 'pictures/mei.svg',
  headline: 'Landscape photographer',
  location: 'Sapporo',
};
